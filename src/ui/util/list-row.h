/* The content of a row in a GtkListView, or of a row's first cell in a GtkColumnView. It gives the
 * row its accessible name, for which GtkListItem has no property before GTK 4.12.
 *
 * Properties: "label" (string).
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

#define B32_TYPE_LIST_ROW (b32_list_row_get_type ())
G_DECLARE_FINAL_TYPE (B32ListRow, b32_list_row, B32, LIST_ROW, GtkBox)
