/* Runs a program to its end, in batches of steps.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/run.h"

#include "debug/pacer.h"

/* About a few milliseconds of running, after which the host is asked again. */
#define BATCH_STEPS (1 << 21)
#define MIN_READ_SIZE 4096

struct _B32Run
{
  B32Program *program;
  B32RunOptions options;
  B32State *state;
  B32Io io;
  B32Stop stop; /* Why the last batch stopped. */
  B32Pacer pacer;

  GByteArray *input;
  GString *output;
  gboolean is_output_full;
};

B32Run *
b32_run_new (B32Program *program, const B32RunOptions *options)
{
  B32Run *self;

  g_return_val_if_fail (program != NULL && program->n_errors == 0, NULL);
  g_return_val_if_fail (options != NULL, NULL);

  self = g_new0 (B32Run, 1);
  self->program = b32_program_ref (program);
  self->options = *options;
  self->state = b32_state_new (program, options->seed);
  self->input = g_byte_array_new ();
  self->output = g_string_new (NULL);

  b32_io_init (&self->io);
  self->io.sleeps = options->speed > 0;
  self->io.cycle_limit = options->max_cycles;
  b32_pacer_set_speed (&self->pacer, options->speed, 0);
  return self;
}

void
b32_run_free (B32Run *self)
{
  g_return_if_fail (self != NULL);

  b32_program_unref (self->program);
  g_free (self->state);
  g_byte_array_unref (self->input);
  g_string_free (self->output, TRUE);
  g_free (self);
}

static void
offer_input (B32Run *self)
{
  self->io.input = self->input->data;
  self->state->input_available = self->input->len;
}

void
b32_run_add_input (B32Run *self, const guint8 *bytes, gsize length)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (length <= G_MAXUINT - self->input->len);

  g_byte_array_append (self->input, bytes, (guint) length);
  offer_input (self);
}

/* Drops the input that has been consumed, and asks the host for more. */
static void
read_input (B32Run *self, const B32RunHost *host)
{
  guint kept = self->input->len - (guint) self->state->input_position;
  /* A machine may scan all its pending input again each time; doubling keeps that linear. */
  guint room = MAX (kept, MIN_READ_SIZE);
  gssize n_read;

  g_byte_array_remove_range (self->input, 0, (guint) self->state->input_position);
  self->state->input_position = 0;

  g_byte_array_set_size (self->input, kept + room);
  n_read = host->read != NULL ? host->read (host->data, self->input->data + kept, room) : 0;
  g_byte_array_set_size (self->input, kept + (guint) MAX (n_read, 0));

  self->io.input_ended = n_read == 0 || self->input->len > B32_MAX_PENDING_INPUT;
  offer_input (self);
}

static void
collect_output (gpointer data, const guint8 *bytes, gsize length)
{
  B32Run *self = data;

  self->is_output_full |= self->output->len + length > self->options.max_output;
  if (!self->is_output_full)
    g_string_append_len (self->output, (const char *) bytes, (gssize) length);
}

static B32Stop
trace_step (B32Run *self, const B32RunHost *host)
{
  const B32Machine *machine = self->program->machine;
  g_autoptr (GString) instruction = g_string_new (NULL);
  guint64 steps_before = self->state->steps;
  B32Step step;
  B32Stop stop;

  /* Format the instruction first, since the step may overwrite it. */
  if (self->state->ip < machine->code_size)
    machine->format_instruction (self->state, self->program, self->state->ip, instruction);

  stop = b32_step_run (&step, self->state, self->program, &self->io);
  if (self->state->steps > steps_before)
    host->trace (host->data, &step, instruction->str, self->state);
  return stop;
}

static gboolean
wait_for_next_step (const B32Run *self, const B32RunHost *host)
{
  gint64 deadline = b32_pacer_get_deadline (&self->pacer);
  gint64 delay;

  if (host->wait != NULL)
    return host->wait (host->data, deadline);

  delay = deadline - g_get_monotonic_time ();
  if (delay > 0)
    g_usleep ((gulong) delay);
  return TRUE;
}

static void
run_batch (B32Run *self, const B32RunHost *host)
{
  guint64 steps_before = self->state->steps;
  guint64 limit = MIN (self->options.max_steps - steps_before, BATCH_STEPS);
  guint64 budget = b32_pacer_get_budget (&self->pacer, g_get_monotonic_time (), limit);

  self->stop = host->trace != NULL && budget > 0
                   ? trace_step (self, host)
                   : self->program->machine->run (self->state, self->program, &self->io, budget);
  self->pacer.steps += self->state->steps - steps_before;

  if (self->stop == B32_STOP_SLEEP)
    b32_pacer_sleep (&self->pacer, self->io.sleep_ms * G_TIME_SPAN_MILLISECOND,
                     g_get_monotonic_time ());
  else if (self->stop == B32_STOP_INPUT)
    {
      read_input (self, host);
      b32_pacer_start (&self->pacer, g_get_monotonic_time (), TRUE);
    }
}

B32RunOutcome
b32_run_execute (B32Run *self, const B32RunHost *host)
{
  static const B32RunHost no_host = { NULL };

  g_return_val_if_fail (self != NULL, B32_RUN_INTERRUPTED);

  host = host != NULL ? host : &no_host;
  self->io.write = host->write != NULL ? host->write : collect_output;
  self->io.write_data = host->write != NULL ? host->data : self;
  self->stop = B32_STOP_BUDGET;
  b32_pacer_start (&self->pacer, g_get_monotonic_time (), TRUE);

  for (;;)
    {
      if (self->stop == B32_STOP_FAULT)
        return B32_RUN_FAULTED;
      if (self->is_output_full)
        return B32_RUN_OUTPUT_LIMIT;
      if (self->stop == B32_STOP_HALT)
        return B32_RUN_HALTED;
      if (self->stop == B32_STOP_CYCLE_LIMIT)
        return B32_RUN_CYCLE_LIMIT;
      if (self->state->steps >= self->options.max_steps)
        return B32_RUN_STEP_LIMIT;
      if (!wait_for_next_step (self, host))
        return B32_RUN_INTERRUPTED;

      run_batch (self, host);
    }
}

B32State *
b32_run_get_state (B32Run *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->state;
}

const GString *
b32_run_get_output (const B32Run *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->output;
}

const char *
b32_run_get_fault (const B32Run *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->stop == B32_STOP_FAULT ? self->io.message : NULL;
}
