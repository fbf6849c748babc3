/* A scrolling table of three columns whose rows are asked for only while they are in view, so
 * that thousands of live values cost nothing.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <adwaita.h>

#define B32_TABLE_COLUMNS 3

/* Sets each of @cells to a new string, or leaves it NULL. */
typedef void (*B32TableFillFunc) (gpointer data, guint row, char *cells[B32_TABLE_COLUMNS]);
typedef void (*B32TableActivateFunc) (gpointer data, guint row);

typedef struct
{
  const char *name;       /* N_ */
  const char *empty_text; /* N_ */
  struct
  {
    const char *title; /* N_ */
    int width;         /* In characters. The last column takes the rest. */
  } columns[B32_TABLE_COLUMNS];
  B32TableFillFunc fill;
  B32TableActivateFunc activate;
} B32TableInfo;

#define B32_TYPE_TABLE (b32_table_get_type ())
G_DECLARE_FINAL_TYPE (B32Table, b32_table, B32, TABLE, AdwBin)

/* @info is borrowed for good; @destroy frees @data with the table. */
B32Table *b32_table_new (const B32TableInfo *info, gpointer data, GDestroyNotify destroy);
/* Sets the number of rows, and fills those in view again. */
void b32_table_refresh (B32Table *self, guint n_rows);
gpointer b32_table_get_data (B32Table *self);
