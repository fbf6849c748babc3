/* The log of a run's input and edits. With the program and the seed, it decides every state of the
 * run.
 *
 * The context at step N has run N steps and has the edits made at N. Input that arrived at N after
 * the last of those edits belongs to the next step. So going back over a read takes back its prompt
 * and its echo, and an edit there makes the program ask again.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/context.h"

typedef enum
{
  B32_EVENT_INPUT, /* @value more bytes of B32EventLog.input arrive. */
  B32_EVENT_WAIT,  /* The machine tries a step and lacks input; it may prompt, or skip bad input. */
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

/* Makes @io read from the logged input and write to the output of @context. */
void b32_event_log_connect (const B32EventLog *self, B32Context *context, B32Io *io);

/* Apply the events logged at the step of @context: all of them, or those up to the last edit. */
void b32_event_log_apply_all (const B32EventLog *self, B32Context *context);
void b32_event_log_apply_edits (const B32EventLog *self, B32Context *context);

/* Whether events that belong to its next step have been applied to @context. */
gboolean b32_event_log_is_mid_step (const B32EventLog *self, const B32Context *context);

/* The last edit applied to @context of any of @n_cells cells from @address, or NULL. */
const B32Event *b32_event_log_find_edit (const B32EventLog *self, const B32Context *context,
                                         guint32 address, guint32 n_cells);

/* Drops the events and the input that have not been applied to @context. */
void b32_event_log_drop_after (B32EventLog *self, const B32Context *context);

/* The size in bytes of the part of the log that replaying from @context needs. */
gsize b32_event_log_get_size_from (const B32EventLog *self, const B32Context *context);
