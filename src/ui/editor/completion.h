/* The list of proposals under the word being typed. Unlike GtkSourceView's, it never has the focus
 * and takes no key that types something until a proposal has been chosen with the arrows.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

typedef struct _B32Completion B32Completion;

/* For a view of a B32Document. The popover becomes a child of @parent, which holds the view. */
B32Completion *b32_completion_new (GtkTextView *view, GtkWidget *parent);
void b32_completion_free (B32Completion *self);

/* A typed character may open the list; any other edit only changes an open one. */
void b32_completion_follow_edit (B32Completion *self, gboolean is_character);
void b32_completion_hide (B32Completion *self);

/* Sees each key before the view does, and returns TRUE if it has used it. */
gboolean b32_completion_handle_key (B32Completion *self, GtkEventControllerKey *controller,
                                    guint key, GdkModifierType state);
