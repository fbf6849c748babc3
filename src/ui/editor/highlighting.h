/* The colours of a project's text: its language, the style scheme, and the underlines of its
 * problems.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/problem-list.h"

/* Keeps them up with the machine, the desktop's style and @problems, for as long as those live. */
void b32_highlighting_attach (B32Project *project, B32ProblemList *problems);
