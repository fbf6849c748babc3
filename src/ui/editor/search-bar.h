/* Find and replace, above a source view.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtksourceview/gtksource.h>

#define B32_TYPE_SEARCH_BAR (b32_search_bar_get_type ())
G_DECLARE_FINAL_TYPE (B32SearchBar, b32_search_bar, B32, SEARCH_BAR, GtkBox)

/* Hidden until it is opened. */
B32SearchBar *b32_search_bar_new (GtkTextView *view);

/* Takes the focus, and searches for the view's selection if that is part of one line. */
void b32_search_bar_open (B32SearchBar *self, gboolean with_replace);

/* Both wrap round, and open the bar if there is nothing to search for yet. */
void b32_search_bar_find_next (B32SearchBar *self);
void b32_search_bar_find_previous (B32SearchBar *self);
