/* Gives each line of a buffer an identity that stays with it through edits, moves and undo.
 * Text marks cannot do this: they outlive their line, and undo does not put them back.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <gtk/gtk.h>

typedef struct _B32LineTracker B32LineTracker;

/* Why the buffer is changing. */
typedef enum
{
  B32_EDIT_FRESH,
  B32_EDIT_UNDO,
  B32_EDIT_REDO,
} B32EditKind;

/* For an empty buffer. */
B32LineTracker *b32_line_tracker_new (void);
void b32_line_tracker_free (B32LineTracker *self);

/* Call each just before the edit. They return whether any line moves. */
gboolean b32_line_tracker_insert (B32LineTracker *self, B32EditKind kind, const GtkTextIter *place,
                                  const char *text);
gboolean b32_line_tracker_delete (B32LineTracker *self, B32EditKind kind, const GtkTextIter *start,
                                  const GtkTextIter *end);

/* For a whole new text, which cannot be undone. Every line gets a new identity. */
void b32_line_tracker_reset (B32LineTracker *self, const char *text);

/* A guint for each line, never 0. */
GArray *b32_line_tracker_get_ids (B32LineTracker *self);
