/* What came into a run from outside, in order. With the program and the seed, it decides
 * every state of the run.
 *
 * The frame at step N has had N steps and the edits made at N. Input that came at N after the
 * last of those belongs to the step that follows, so that going back over a read takes back
 * its prompt and its echo, and an edit there has the program ask again.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/context.h"

typedef enum
{
  B32_EVENT_INPUT, /* @value more bytes of the tape arrive. */
  B32_EVENT_WAIT,  /* The machine tries a step and lacks input; it may prompt, or pass some over. */
  B32_EVENT_SET_REGISTER,
  B32_EVENT_SET_CELL,
} B32EventKind;

typedef struct
{
  guint64 step;
  gint64 value;
  guint32 target; /* A register's index or a cell's address. */
  B32EventKind kind;
} B32Event;

typedef struct
{
  const B32Program *program;
  GArray *events;    /* B32Event, by step. */
  GByteArray *input; /* All the input. */
} B32EventLog;

void b32_event_log_init (B32EventLog *self, const B32Program *program);
void b32_event_log_clear (B32EventLog *self);

/* NULL past the last. */
static inline const B32Event *
b32_event_log_get (const B32EventLog *self, guint index)
{
  return index < self->events->len ? &g_array_index (self->events, B32Event, index) : NULL;
}

/* Has @io read from the tape and write to the output of @context. */
void b32_event_log_connect (const B32EventLog *self, B32Context *context, B32Io *io);

/* Lets the events at the step of @context happen to it: all, or up to the last edit. */
void b32_event_log_apply_all (const B32EventLog *self, B32Context *context);
void b32_event_log_apply_edits (const B32EventLog *self, B32Context *context);

/* Whether @context has had events that belong to its next step. */
gboolean b32_event_log_is_mid_step (const B32EventLog *self, const B32Context *context);

/* The last edit that @context has had of any of @n_cells cells from @address, or NULL. */
const B32Event *b32_event_log_find_edit (const B32EventLog *self, const B32Context *context,
                                         guint32 address, guint32 n_cells);

/* Forgets the events and the input that @context has not had. */
void b32_event_log_drop_after (B32EventLog *self, const B32Context *context);

/* The bytes that @context and later ones need. */
gsize b32_event_log_get_size_from (const B32EventLog *self, const B32Context *context);
