/* Applies the fix of a diagnostic to a source, as the editor does.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "core/program.h"

/* Returns NULL if @diagnostic has no fix. */
char *apply_fix (const char *source, const B32Diagnostic *diagnostic);
