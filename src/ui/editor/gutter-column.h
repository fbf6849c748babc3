/* The two columns that stand beside the line numbers, and how they are drawn.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/source-view.h"
#include "ui/project/breakpoint.h"

/* What the gutter has to show for one line. */
typedef struct
{
  B32Breakpoint *breakpoint;
  const B32Diagnostic *problem; /* Of the line's most severe problem. */
  B32Marker marker;
  char address[12];
  guint64 count;
  double heat; /* From 0 to 1. */
} B32GutterLine;

typedef void (*B32GutterLineFunc) (gpointer data, guint line, B32GutterLine *result);

typedef enum
{
  B32_GUTTER_SIGNS,
  B32_GUTTER_ADDRESSES,
} B32GutterKind;

#define B32_TYPE_GUTTER_COLUMN (b32_gutter_column_get_type ())
G_DECLARE_FINAL_TYPE (B32GutterColumn, b32_gutter_column, B32, GUTTER_COLUMN,
                      GtkSourceGutterRenderer)

GtkWidget *b32_gutter_column_new (B32GutterKind kind, B32GutterLineFunc get_line, gpointer data);
