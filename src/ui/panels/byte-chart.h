/* A grid of the screen's characters or colours, whose cells type their byte into an editor.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/editor.h"

typedef enum
{
  B32_CHART_CHARACTERS,
  B32_CHART_COLOURS,
} B32ChartKind;

#define B32_TYPE_BYTE_CHART (b32_byte_chart_get_type ())
G_DECLARE_FINAL_TYPE (B32ByteChart, b32_byte_chart, B32, BYTE_CHART, GtkBox)

/* The cells are made when it is first shown. */
GtkWidget *b32_byte_chart_new (B32ChartKind kind, B32Editor *editor);
