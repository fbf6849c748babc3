/* A real runner, and the last snapshot that it delivered.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/observer.h"

static void
keep_snapshot (B32Snapshot *snapshot, gpointer data)
{
  Observer *self = data;

  g_assert_true (snapshot->program == self->program);
  g_assert_cmpuint (snapshot->first_step, <=, snapshot->state->steps);
  g_assert_cmpuint (snapshot->state->steps, <=, snapshot->last_step);
  g_clear_pointer (&self->snapshot, b32_snapshot_unref);
  self->snapshot = b32_snapshot_ref (snapshot);
}

Observer *
observer_new (void)
{
  Observer *self = g_new0 (Observer, 1);

  self->runner = b32_runner_new (keep_snapshot, self);
  return self;
}

void
observer_free (Observer *self)
{
  b32_runner_free (self->runner);
  g_clear_pointer (&self->snapshot, b32_snapshot_unref);
  g_clear_pointer (&self->program, b32_program_unref);
  g_free (self);
}

void
observer_load (Observer *self, B32Program *program)
{
  g_clear_pointer (&self->program, b32_program_unref);
  self->program = program;
  b32_runner_load (self->runner, program, 0, G_MAXUINT64);
}

const B32Snapshot *
observer_settle (Observer *self)
{
  while (!b32_runner_is_settled (self->runner))
    g_main_context_iteration (NULL, TRUE);
  return self->snapshot;
}

const B32Snapshot *
observer_await_status (Observer *self, B32Status status)
{
  while (observer_settle (self)->status != status)
    g_main_context_iteration (NULL, TRUE);
  return self->snapshot;
}

const B32Snapshot *
observer_await_step (Observer *self, guint64 step)
{
  while (observer_settle (self)->state->steps < step)
    g_main_context_iteration (NULL, TRUE);
  return self->snapshot;
}
