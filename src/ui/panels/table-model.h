/* A list model of rows with three texts each. A row is made and filled only while a view holds it,
 * so that thousands of live values cost nothing.
 *
 * The model has the property "n-items". A B32TableRow has the strings "first", "second", "third"
 * and "label", which is all three for a screen reader.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gio/gio.h>

#define B32_TABLE_COLUMNS 3

/* Sets each of @cells to a new string, or leaves it NULL. */
typedef void (*B32TableFillFunc) (gpointer data, guint row, char *cells[B32_TABLE_COLUMNS]);

#define B32_TYPE_TABLE_ROW (b32_table_row_get_type ())
G_DECLARE_FINAL_TYPE (B32TableRow, b32_table_row, B32, TABLE_ROW, GObject)

#define B32_TYPE_TABLE_MODEL (b32_table_model_get_type ())
G_DECLARE_FINAL_TYPE (B32TableModel, b32_table_model, B32, TABLE_MODEL, GObject)

/* Sets the number of rows and how to fill them, and fills those that are in use again. */
void b32_table_model_refresh (B32TableModel *self, guint n_rows, B32TableFillFunc fill,
                              gpointer data);
