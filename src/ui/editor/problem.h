/* One error or warning, as an item of a list.
 *
 * Properties, all read-only: "text" (with its line number), "attributes" (a PangoAttrList for the
 * text), "is-error", "has-fix", "fix-title".
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib-object.h>

#include "core/program.h"

#define B32_TYPE_PROBLEM (b32_problem_get_type ())
G_DECLARE_FINAL_TYPE (B32Problem, b32_problem, B32, PROBLEM, GObject)

/* Makes the item stand for @diagnostic, which belongs to @program. Items are reused, so that rows
 * keep the focus through edits. */
void b32_problem_set_diagnostic (B32Problem *self, B32Program *program,
                                 const B32Diagnostic *diagnostic);
const B32Diagnostic *b32_problem_get_diagnostic (B32Problem *self);
