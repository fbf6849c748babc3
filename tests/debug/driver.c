/* Drives a session without a thread, on a clock that the test moves.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/driver.h"

#include "core/machine-list.h"

#include <string.h>

B32Program *
assemble_for (const char *machine_id, const char *source)
{
  const B32Options options = { 0 };
  const B32Machine *machine = b32_machine_find (machine_id);
  B32Program *program;

  g_assert_nonnull (machine);
  program = b32_assemble (machine, source, &options);
  for (guint i = 0; i < program->diagnostics->len; i++)
    {
      const B32Diagnostic *diagnostic = program->diagnostics->pdata[i];

      if (diagnostic->severity == B32_SEVERITY_ERROR)
        g_error ("line %u: %s\n%s", diagnostic->range.line + 1, diagnostic->message, source);
    }
  return program;
}

Driver *
driver_new (B32Program *program, const B32HistoryLimits *limits)
{
  Driver *self = g_new0 (Driver, 1);

  self->program = program;
  self->session = b32_session_new (limits != NULL ? limits : &b32_default_history_limits);
  self->now = G_USEC_PER_SEC;
  DO (self, B32_COMMAND_LOAD, .program = b32_program_ref (program), .seed = DRIVER_SEED,
      .cycle_limit = G_MAXUINT64);
  return self;
}

void
driver_free (Driver *self)
{
  b32_snapshot_unref (self->snapshot);
  b32_session_free (self->session);
  b32_program_unref (self->program);
  g_free (self);
}

static void
update_snapshot (Driver *self)
{
  if (!b32_session_has_changed (self->session))
    return;

  g_clear_pointer (&self->snapshot, b32_snapshot_unref);
  self->snapshot = b32_session_take_snapshot (self->session);
}

void
driver_send (Driver *self, B32Command command)
{
  b32_session_handle_command (self->session, &command, self->now);
  b32_command_clear (&command);
  update_snapshot (self);
}

void
driver_work (Driver *self, guint64 budget)
{
  self->next_work = b32_session_work (self->session, self->now, budget);
  update_snapshot (self);
}

void
driver_finish (Driver *self)
{
  /* A small, odd budget splits the work in awkward places. */
  do
    self->next_work = b32_session_work (self->session, self->now, 37);
  while (self->next_work <= self->now);
  update_snapshot (self);
}

void
driver_type (Driver *self, const char *text)
{
  DO (self, B32_COMMAND_SEND_INPUT, .input = g_bytes_new (text, strlen (text)));
}

guint32
driver_get_address (const Driver *self, const char *label)
{
  const B32Symbol *symbol = b32_program_find_symbol (self->program, label);

  g_assert_nonnull (symbol);
  return (guint32) symbol->value;
}

guint
driver_get_index (const Driver *self, const char *register_name)
{
  int index = b32_machine_find_register (self->program->machine, register_name);

  g_assert_cmpint (index, >=, 0);
  return (guint) index;
}

gint64
driver_get_register (const Driver *self, const char *name)
{
  return self->program->machine->get_register (self->snapshot->state,
                                               driver_get_index (self, name));
}

void
driver_break_at (Driver *self, const char *label, const char *condition)
{
  B32Breakpoints *breakpoints = b32_breakpoints_new (self->program->machine);
  g_autoptr (B32Condition) parsed = NULL;
  g_autoptr (GError) error = NULL;

  if (condition != NULL)
    parsed = b32_condition_parse (condition, self->program, &error);
  g_assert_no_error (error);
  b32_breakpoints_add (breakpoints, driver_get_address (self, label), parsed);
  driver_send (self, (B32Command){ B32_COMMAND_SET_BREAKPOINTS, .breakpoints = breakpoints });
}

void
driver_assert_at (const Driver *self, guint64 step, B32Status status, B32Reason reason)
{
  g_assert_cmpuint (self->snapshot->state->steps, ==, step);
  g_assert_cmpint (self->snapshot->status, ==, status);
  g_assert_cmpint (self->snapshot->reason, ==, reason);
}

void
driver_assert_output (const Driver *self, const char *expected)
{
  gsize length;
  const char *bytes = g_bytes_get_data (self->snapshot->output, &length);
  g_autofree char *text = g_strndup (length > 0 ? bytes : "", length);

  g_assert_cmpstr (text, ==, expected);
}
