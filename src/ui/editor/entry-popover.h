/* A popover that asks for one line of text, and says why when it refuses the answer.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

/* Acts on @answer and returns NULL, or returns the reason why it cannot. */
typedef char *(*B32SubmitFunc) (gpointer data, const char *answer);

#define B32_TYPE_ENTRY_POPOVER (b32_entry_popover_get_type ())
G_DECLARE_FINAL_TYPE (B32EntryPopover, b32_entry_popover, B32, ENTRY_POPOVER, GtkPopover)

GtkWidget *b32_entry_popover_new (const char *title, const char *verb, const char *text,
                                  B32SubmitFunc submit, gpointer data);
