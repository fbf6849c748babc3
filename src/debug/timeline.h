/* The history of one run. Any step from its first to its last can be restored by replaying from a
 * checkpoint.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "debug/checkpoints.h"
#include "debug/event-log.h"

typedef struct
{
  gsize checkpoint_bytes;
  guint64 checkpoint_interval; /* In steps; a byte of output counts as one more. */
  /* When the event log passes this size, the oldest history is dropped. */
  gsize log_bytes;
  /* The most typed input that may be unread; well under half of log_bytes. */
  gsize unread_bytes;
} B32HistoryLimits;

/* The defaults keep the history under 64 MiB, counting working contexts and arrays that grow by
 * doubling. */
extern const B32HistoryLimits b32_default_history_limits;

/* Others read the members, and change them only through the functions. */
typedef struct
{
  B32Program *program;
  B32HistoryLimits limits;
  B32EventLog log;
  B32Checkpoints *checkpoints;

  B32Context *current; /* The context that the user sees. */
  guint64 first_step;
  guint64 last_step;

  /* The halt, fault or cycle limit at the last step; B32_STOP_BUDGET while the run can go on. */
  B32Stop ending;
  char *fault;

  /* Incremented when history is dropped, which invalidates every context but the current one. */
  guint64 generation;

  B32Io io; /* Holds the results of the last replaying or recording. */
} B32Timeline;

B32Timeline *b32_timeline_new (B32Program *program, guint64 seed, guint64 cycle_limit,
                               const B32HistoryLimits *limits);
void b32_timeline_free (B32Timeline *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (B32Timeline, b32_timeline_free)

static inline gboolean
b32_timeline_is_in_past (const B32Timeline *self)
{
  return b32_context_step (self->current) < self->last_step;
}

static inline gboolean
b32_timeline_is_over (const B32Timeline *self)
{
  return self->ending != B32_STOP_BUDGET && !b32_timeline_is_in_past (self);
}

/* Runs the current context, which must be at the last step, for at most @budget more steps. @traps
 * may be NULL. */
B32Stop b32_timeline_record (B32Timeline *self, const B32Traps *traps, gboolean sleeps,
                             guint64 budget);

/* Moves @context, which is before the last step, on by at least 1 step and at most @budget. */
void b32_timeline_replay (B32Timeline *self, B32Context *context, const B32Traps *traps,
                          guint64 budget);

/* Copies into @context the last checkpoint at or before @step. */
void b32_timeline_restore (B32Timeline *self, B32Context *context, guint64 step);

/* Brings @context, wherever it is, nearer to @step by replaying at most @budget steps. Returns
 * whether it has arrived. */
gboolean b32_timeline_seek (B32Timeline *self, B32Context *context, guint64 step, guint64 budget);

/* Keeps a checkpoint of @context, unless there is one shortly before it. */
void b32_timeline_add_checkpoint (B32Timeline *self, const B32Context *context);

/* Logs input for the current context, which must be at the last step. Returns FALSE if too much
 * input is unread to take more. */
gboolean b32_timeline_add_input (B32Timeline *self, const guint8 *bytes, gsize length);

/* Logs and applies an edit of the current context, and drops the history after it. */
void b32_timeline_edit (B32Timeline *self, B32EventKind kind, guint32 target, gint64 value);

/* The bytes that the history holds. */
gsize b32_timeline_get_size (const B32Timeline *self);
