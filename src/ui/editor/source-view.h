/* The editor's text view. It marks the line where a run is, and keeps that line or the cursor in
 * view when the text is zoomed or a panel takes its room.
 *
 * Properties: "marker-line" (int, read-only): the marked line, or -1.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtksourceview/gtksource.h>

typedef enum
{
  B32_MARKER_NONE,
  B32_MARKER_NEXT,  /* The line that runs next. */
  B32_MARKER_FAULT, /* The line that faulted. */
} B32Marker;

#define B32_TYPE_SOURCE_VIEW (b32_source_view_get_type ())
G_DECLARE_FINAL_TYPE (B32SourceView, b32_source_view, B32, SOURCE_VIEW, GtkSourceView)

/* With @reveal, scrolls to a marker that has moved. The cursor and the focus stay as they are. */
void b32_source_view_set_marker (B32SourceView *self, B32Marker marker, guint line,
                                 gboolean reveal);
/* The marker that is on @line, if any. */
B32Marker b32_source_view_get_marker (B32SourceView *self, guint line);

void b32_source_view_reveal_cursor (B32SourceView *self);
