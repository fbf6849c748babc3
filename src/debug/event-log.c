/* The log of a run's input and edits.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/event-log.h"

void
b32_event_log_init (B32EventLog *self, const B32Program *program)
{
  self->program = program;
  self->events = g_array_new (FALSE, FALSE, sizeof (B32Event));
  self->input = g_byte_array_sized_new (1);
}

void
b32_event_log_clear (B32EventLog *self)
{
  g_clear_pointer (&self->events, g_array_unref);
  g_clear_pointer (&self->input, g_byte_array_unref);
}

static void
write_output (gpointer data, const guint8 *bytes, gsize length)
{
  const B32Context *context = data;

  if (context->output != NULL)
    b32_scrollback_append (context->output, bytes, length);
}

void
b32_event_log_connect (const B32EventLog *self, B32Context *context, B32Io *io)
{
  io->input = self->input->data;
  io->interactive = TRUE;
  io->write = write_output;
  io->write_data = context;
}

static gboolean
is_edit (const B32Event *event)
{
  return event->kind == B32_EVENT_SET_REGISTER || event->kind == B32_EVENT_SET_CELL;
}

static void
apply (const B32EventLog *self, B32Context *context, const B32Event *event)
{
  const B32Machine *machine = context->machine;
  B32State *state = context->state;
  B32Io io;

  switch (event->kind)
    {
    case B32_EVENT_INPUT:
      if (machine->console == B32_CONSOLE_TERMINAL_LINES)
        write_output (context, self->input->data + state->input_available, (gsize) event->value);
      state->input_available += (guint64) event->value;
      break;
    case B32_EVENT_WAIT:
      b32_io_init (&io);
      b32_event_log_connect (self, context, &io);
      machine->run (state, self->program, &io, 1);
      break;
    case B32_EVENT_SET_REGISTER:
      machine->set_register (state, event->target, event->value);
      if (machine->registers[event->target].is_ip)
        state->halted = FALSE;
      break;
    case B32_EVENT_SET_CELL:
      machine->set_cell (state, event->target, event->value);
      break;
    }
}

static void
apply_at_step (const B32EventLog *self, B32Context *context, gboolean all)
{
  guint end = context->next_event;
  const B32Event *event;

  for (guint i = end; (event = b32_event_log_get (self, i)) != NULL; i++)
    {
      if (event->step != b32_context_step (context))
        break;
      if (all || is_edit (event))
        end = i + 1;
    }

  while (context->next_event < end)
    apply (self, context, &g_array_index (self->events, B32Event, context->next_event++));
}

void
b32_event_log_apply_all (const B32EventLog *self, B32Context *context)
{
  apply_at_step (self, context, TRUE);
}

void
b32_event_log_apply_edits (const B32EventLog *self, B32Context *context)
{
  apply_at_step (self, context, FALSE);
}

gboolean
b32_event_log_is_mid_step (const B32EventLog *self, const B32Context *context)
{
  const B32Event *last;

  if (context->next_event == 0)
    return FALSE;
  last = &g_array_index (self->events, B32Event, context->next_event - 1);
  return last->step == b32_context_step (context) && !is_edit (last);
}

const B32Event *
b32_event_log_find_edit (const B32EventLog *self, const B32Context *context, guint32 address,
                         guint32 n_cells)
{
  for (guint i = context->next_event; i > 0; i--)
    {
      const B32Event *event = &g_array_index (self->events, B32Event, i - 1);

      if (event->kind == B32_EVENT_SET_CELL && event->target >= address &&
          event->target - address < n_cells)
        return event;
    }
  return NULL;
}

void
b32_event_log_drop_after (B32EventLog *self, const B32Context *context)
{
  g_array_set_size (self->events, context->next_event);
  g_byte_array_set_size (self->input, (guint) context->state->input_available);
}

gsize
b32_event_log_get_size_from (const B32EventLog *self, const B32Context *context)
{
  return (self->events->len - context->next_event) * sizeof (B32Event) +
         (self->input->len - context->state->input_position);
}
