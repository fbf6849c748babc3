/* The list of proposals under the word being typed. Unlike GtkSourceView's, it never has the focus
 * and takes no key that types something until a proposal has been chosen with the arrows.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/project/project.h"

#define B32_TYPE_COMPLETION (b32_completion_get_type ())
G_DECLARE_FINAL_TYPE (B32Completion, b32_completion, B32, COMPLETION, GtkPopover)

/* @view and @project must outlive it, and its parent must hold the view. */
B32Completion *b32_completion_new (GtkTextView *view, B32Project *project);

/* A typed character may open the list; any other edit only changes an open one. */
void b32_completion_follow_edit (B32Completion *self, gboolean is_character);
void b32_completion_hide (B32Completion *self);

/* Sees each key before the view does, and returns TRUE if it has used it. */
gboolean b32_completion_handle_key (B32Completion *self, GtkEventControllerKey *controller,
                                    guint key, GdkModifierType state);
