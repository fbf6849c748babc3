/* Turns lines into comments and back.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/project/project.h"

/* Works on the selected lines or the cursor's, as one undo step. They are uncommented only if all
 * are comments, so that doing it twice gives the text back. */
void b32_toggle_comment (B32Project *project);
