/* The reference for history: a run from the start, one step at a time, with no checkpoints.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/fresh-run.h"

#include "debug/driver.h"

#include <string.h>

static void
collect (gpointer output, const guint8 *bytes, gsize length)
{
  g_byte_array_append (output, bytes, (guint) length);
}

/* Retries one step for as long as each try consumes input. */
static void
try_step (FreshRun *self, B32Io *io)
{
  guint64 position;

  io->input = self->input->data;
  do
    position = self->state->input_position;
  while (self->program->machine->run (self->state, self->program, io, 1) == B32_STOP_INPUT &&
         self->state->input_position > position);
}

static void
apply_event (FreshRun *self, const Event *event, B32Io *io)
{
  const B32Machine *machine = self->program->machine;

  switch (event->kind)
    {
    case B32_EVENT_INPUT:
      collect (self->input, (const guint8 *) event->input, strlen (event->input));
      if (machine->console == B32_CONSOLE_TERMINAL_LINES)
        collect (self->output, (const guint8 *) event->input, strlen (event->input));
      self->state->input_available = self->input->len;
      break;
    case B32_EVENT_WAIT:
      try_step (self, io);
      break;
    case B32_EVENT_SET_REGISTER:
      machine->set_register (self->state, event->target, event->value);
      self->state->halted &= !machine->registers[event->target].is_ip;
      break;
    case B32_EVENT_SET_CELL:
      machine->set_cell (self->state, event->target, event->value);
      if (event->target == self->cell)
        {
          self->last_write = (gint64) event->step;
          self->was_edited = TRUE;
        }
      break;
    }
}

static void
apply_due_events (FreshRun *self, B32Io *io)
{
  gboolean takes_all = self->state->steps < self->step || self->is_last_step;
  const Event *events = (const Event *) self->events->data;
  guint end = self->n_applied;

  for (guint i = end; i < self->events->len && events[i].step == self->state->steps; i++)
    if (takes_all || events[i].kind == B32_EVENT_SET_CELL ||
        events[i].kind == B32_EVENT_SET_REGISTER)
      end = i + 1;
  while (self->n_applied < end)
    apply_event (self, &events[self->n_applied++], io);
}

void
fresh_run_perform (FreshRun *self)
{
  const B32Machine *machine = self->program->machine;
  g_autofree guint8 *writes = g_malloc0 (machine->data_size);
  B32Traps traps = { NULL, writes, -1 };
  B32Io io;

  self->state = b32_state_new (self->program, DRIVER_SEED);
  self->input = g_byte_array_new ();
  self->output = g_byte_array_new ();
  self->counts = g_new0 (guint64, machine->code_size);
  self->last_write = self->last_break = -1;

  writes[self->cell] = 1;
  b32_io_init (&io);
  io.interactive = TRUE;
  io.traps = &traps;
  io.write = collect;
  io.write_data = self->output;

  apply_due_events (self, &io);
  for (guint64 step = 0; step < self->step; step++)
    {
      if (step >= self->first_step)
        self->counts[self->state->ip]++;
      if (step >= self->first_step && self->state->ip == self->breakpoint)
        self->last_break = (gint64) step;

      try_step (self, &io);
      g_assert_cmpuint (self->state->steps, ==, step + 1);
      if (io.wrote)
        {
          self->last_write = (gint64) step;
          self->was_edited = FALSE;
        }
      apply_due_events (self, &io);
    }
}

void
fresh_run_clear (FreshRun *self)
{
  g_free (self->state);
  g_free (self->counts);
  g_clear_pointer (&self->input, g_byte_array_unref);
  g_clear_pointer (&self->output, g_byte_array_unref);
}
