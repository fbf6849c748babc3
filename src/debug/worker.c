/* The runner's thread. It shares its time between commands, the session's work and snapshots,
 * and blocks when none of them is due.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/worker.h"

#include "debug/mailbox.h"
#include "debug/session.h"

/* Times are in microseconds. */
#define SNAPSHOT_INTERVAL 16000

/* A task cannot be interrupted for this long, so that a quick one acts as if it took no time and
 * commands given in a row build on each other. */
#define MIN_TASK_TIME 4000

/* No snapshot is posted for this long after a task begins, since a quick task shown half done would
 * flicker. */
#define TASK_SNAPSHOT_DELAY 100000

/* A slice of work is sized to take about this long; steps that print are far slower than the
 * rest. */
#define SLICE_TIME 1000
#define MIN_SLICE 16
#define MAX_SLICE 65536

typedef struct
{
  B32Mailbox *mailbox;
  B32Session *session;
  GQueue commands; /* Received and not yet handled. */
  guint64 serial;
  guint64 slice;

  gint64 interruptible_at;
  gint64 task_visible_at; /* When snapshots of the task may begin; 0 without a task. */
  gint64 next_snapshot;
} Worker;

static gboolean
is_setting (const B32Command *command)
{
  return command->kind == B32_COMMAND_SET_SPEED || command->kind == B32_COMMAND_SET_COUNTING ||
         command->kind == B32_COMMAND_SET_BREAKPOINTS;
}

static gboolean
is_cancelling (const B32Command *command)
{
  return command->kind == B32_COMMAND_PAUSE || command->kind == B32_COMMAND_STOP ||
         command->kind == B32_COMMAND_LOAD;
}

/* Returns whether a queued command cancels the search. If so, drops the moves and edits before it,
 * which were meant for a step that will not be reached. */
static gboolean
drop_cancelled_commands (Worker *self)
{
  GList *link = self->commands.head;

  while (link != NULL && !is_cancelling (link->data))
    link = link->next;
  if (link == NULL)
    return FALSE;

  for (link = link->prev; link != NULL;)
    {
      GList *earlier = link->prev;

      if (!is_setting (link->data))
        {
          b32_mailbox_free_command (link->data);
          g_queue_delete_link (&self->commands, link);
          self->serial++;
        }
      link = earlier;
    }
  return TRUE;
}

static gboolean
is_ready_for_command (Worker *self, gint64 now)
{
  const B32Command *command = g_queue_peek_head (&self->commands);

  if (command == NULL)
    return FALSE;

  switch (b32_session_get_task (self->session))
    {
    case B32_TASK_STEPPING:
      return now >= self->interruptible_at;
    case B32_TASK_SEARCHING:
      /* Of seeks in a row, as when the timeline is dragged, only the last matters. */
      return command->kind == B32_COMMAND_SEEK ||
             (now >= self->interruptible_at && drop_cancelled_commands (self));
    default:
      return TRUE;
    }
}

static void
handle_commands (Worker *self)
{
  gint64 now = g_get_monotonic_time ();

  while (is_ready_for_command (self, now))
    {
      B32Command *command = g_queue_pop_head (&self->commands);

      if (!is_setting (command))
        self->interruptible_at = now + MIN_TASK_TIME;
      b32_session_handle_command (self->session, command, now);
      b32_mailbox_free_command (command);
      self->serial++;
    }
}

/* Runs one slice of the session's work, and returns the time at which there will be more. */
static gint64
work (Worker *self)
{
  gint64 start = g_get_monotonic_time ();
  gint64 next = b32_session_work (self->session, start, self->slice);
  gint64 duration = g_get_monotonic_time () - start;

  if (duration > SLICE_TIME)
    self->slice = MAX (self->slice / 2, MIN_SLICE);
  else if (duration < SLICE_TIME / 2 && next <= start)
    self->slice = MIN (self->slice * 2, MAX_SLICE);
  return next;
}

/* Posts a snapshot if one is due. Returns the time at which the next one is. */
static gint64
post_snapshot (Worker *self)
{
  B32Task task = b32_session_get_task (self->session);
  gint64 now = g_get_monotonic_time ();
  B32Snapshot *snapshot;

  if (task == B32_TASK_NONE)
    self->task_visible_at = 0;
  else if (self->task_visible_at == 0)
    self->task_visible_at = now + TASK_SNAPSHOT_DELAY;

  if (!b32_session_has_changed (self->session))
    return B32_NEVER;
  if (now < MAX (self->next_snapshot, self->task_visible_at))
    return MAX (self->next_snapshot, self->task_visible_at);

  snapshot = b32_session_take_snapshot (self->session);
  snapshot->serial = self->serial;
  if (snapshot->is_searching ||
      (task == B32_TASK_COUNTING && snapshot->status != B32_STATUS_RUNNING))
    snapshot->serial--;
  b32_mailbox_post (self->mailbox, snapshot);
  self->next_snapshot = now + SNAPSHOT_INTERVAL;
  return B32_NEVER;
}

gpointer
b32_worker_main (gpointer mailbox)
{
  g_autoptr (B32Session) session = b32_session_new (&b32_default_history_limits);
  Worker self = { .mailbox = mailbox, .session = session, .slice = MIN_SLICE };
  gint64 deadline = B32_NEVER;

  while (b32_mailbox_receive (mailbox, &self.commands, deadline))
    {
      gint64 next_work;
      gint64 next_snapshot;

      handle_commands (&self);
      next_work = work (&self);
      next_snapshot = post_snapshot (&self);
      deadline = g_queue_is_empty (&self.commands) ? MIN (next_work, next_snapshot) : 0;
    }

  g_queue_clear_full (&self.commands, b32_mailbox_free_command);
  return NULL;
}
