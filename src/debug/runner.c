/* The main thread's side of the runner.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/runner.h"

#include "debug/mailbox.h"
#include "debug/worker.h"

struct _B32Runner
{
  B32SnapshotFunc func;
  gpointer user_data;
  B32Mailbox *mailbox;
  GThread *thread;

  /* Commands are numbered from 1. */
  guint64 last_sent;
  guint64 last_load;
  guint64 last_delivered;
};

static void
deliver (B32Snapshot *snapshot, gpointer data)
{
  B32Runner *self = data;

  if (snapshot->serial < self->last_load)
    return;

  self->last_delivered = snapshot->serial;
  self->func (snapshot, self->user_data);
}

B32Runner *
b32_runner_new (B32SnapshotFunc func, gpointer user_data)
{
  B32Runner *self;

  g_return_val_if_fail (func != NULL, NULL);

  self = g_new0 (B32Runner, 1);
  self->func = func;
  self->user_data = user_data;
  self->mailbox = b32_mailbox_new (deliver, self);
  self->thread = g_thread_new ("b32-runner", b32_worker_main, self->mailbox);
  return self;
}

void
b32_runner_free (B32Runner *self)
{
  g_return_if_fail (self != NULL);

  b32_mailbox_close (self->mailbox);
  g_thread_join (self->thread);
  b32_mailbox_free (self->mailbox);
  g_free (self);
}

gboolean
b32_runner_is_settled (B32Runner *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->last_load == 0 || self->last_delivered == self->last_sent;
}

static void
send_command (B32Runner *self, B32Command command)
{
  self->last_sent++;
  b32_mailbox_send (self->mailbox, command);
}

void
b32_runner_load (B32Runner *self, B32Program *program, guint64 seed, guint64 cycle_limit)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (program != NULL);

  send_command (self, (B32Command){ B32_COMMAND_LOAD, .program = b32_program_ref (program),
                                    .seed = seed, .cycle_limit = cycle_limit });
  self->last_load = self->last_sent;
}

void
b32_runner_set_speed (B32Runner *self, double speed)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_SET_SPEED, .speed = speed });
}

void
b32_runner_set_breakpoints (B32Runner *self, B32Breakpoints *breakpoints)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (breakpoints != NULL);

  send_command (self, (B32Command){ B32_COMMAND_SET_BREAKPOINTS, .breakpoints = breakpoints });
}

void
b32_runner_set_counting (B32Runner *self, gboolean counting)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_SET_COUNTING, .counting = counting });
}

void
b32_runner_run (B32Runner *self)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_RUN });
}

void
b32_runner_pause (B32Runner *self)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_PAUSE });
}

void
b32_runner_stop (B32Runner *self)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_STOP });
}

void
b32_runner_step (B32Runner *self)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_STEP });
}

void
b32_runner_step_over (B32Runner *self)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_STEP_OVER });
}

void
b32_runner_step_out (B32Runner *self)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_STEP_OUT });
}

void
b32_runner_run_to (B32Runner *self, guint32 address)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_RUN_TO, .target = address });
}

void
b32_runner_step_back (B32Runner *self)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_STEP_BACK });
}

void
b32_runner_run_back (B32Runner *self)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_RUN_BACK });
}

void
b32_runner_seek (B32Runner *self, guint64 step)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_SEEK, .step = step });
}

void
b32_runner_find_writer (B32Runner *self, guint32 address, guint32 n_cells)
{
  g_return_if_fail (self != NULL);

  send_command (self,
                (B32Command){ B32_COMMAND_FIND_WRITER, .target = address, .n_cells = n_cells });
}

void
b32_runner_set_register (B32Runner *self, guint index, gint64 value)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_SET_REGISTER, .target = index, .value = value });
}

void
b32_runner_set_cell (B32Runner *self, guint32 address, gint64 value)
{
  g_return_if_fail (self != NULL);

  send_command (self, (B32Command){ B32_COMMAND_SET_CELL, .target = address, .value = value });
}

void
b32_runner_send_input (B32Runner *self, const guint8 *bytes, gsize length)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (bytes != NULL || length == 0);

  send_command (self, (B32Command){ B32_COMMAND_SEND_INPUT, .input = g_bytes_new (bytes, length) });
}
