/* The command run.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/console.h"
#include "cli/result.h"
#include "core/file.h"
#include "render/screen-painter.h"

/* A few milliseconds' worth, after which output is passed on and Ctrl+C is looked for. */
#define BATCH (1 << 21)
#define BATCHES_A_SECOND 200

typedef struct
{
  const B32Arguments *arguments;
  const B32Program *program;
  B32State *state;
  B32Io io;
  GString *output; /* Collected for JSON, and otherwise NULL. */
  gboolean is_output_full;

  /* Pacing counts from here, so that late wake-ups do not add up. */
  gint64 start_time;
  guint64 start_step;
} Run;

static void
write_output (gpointer data, const guint8 *bytes, gsize length)
{
  Run *self = data;

  if (self->output == NULL)
    {
      if (b32_console_get_interruption () == 0)
        (void) fwrite_unlocked (bytes, 1, length, stdout);
    }
  else if (self->output->len + length <= B32_MAX_FILE_SIZE && !self->is_output_full)
    g_string_append_len (self->output, (const char *) bytes, (gssize) length);
  else
    self->is_output_full = TRUE;
}

static B32Stop
trace_step (Run *self)
{
  const B32Machine *machine = self->program->machine;
  g_autofree char *address = b32_machine_format_address (machine, self->state->ip);
  g_autoptr (GString) text = g_string_new (NULL);
  guint64 before = self->state->steps;
  B32Stop stop;

  if (self->state->ip < machine->code_size)
    machine->format_instruction (self->state, self->program, self->state->ip, text);
  stop = machine->run (self->state, self->program, &self->io, 1);
  if (self->state->steps == before)
    return stop;

  g_fprintf (stderr, "%6" G_GUINT64_FORMAT "  %5s  %-20s", self->state->steps, address, text->str);
  for (guint i = 0; i < machine->n_registers; i++)
    {
      const B32Register *info = &machine->registers[i];
      g_autofree char *value =
          b32_machine_format_value (machine, machine->get_register (self->state, i), info->bits);

      if (!info->is_ip)
        g_fprintf (stderr, " %s=%s", info->name, value);
    }
  g_fprintf (stderr, "\n");

  return stop;
}

static void
restart_pacing (Run *self)
{
  self->start_time = g_get_monotonic_time ();
  self->start_step = self->state->steps;
}

/* Waits until the next step is due, and returns how many may be taken. */
static guint64
pace (const Run *self)
{
  double hz = self->arguments->hz;
  double due;

  if (hz == 0)
    return BATCH;

  due = (double) (self->state->steps - self->start_step) * G_USEC_PER_SEC / hz;
  b32_console_sleep_until (self->start_time + (gint64) due);
  return (guint64) CLAMP (hz / BATCHES_A_SECOND, 1, BATCH);
}

/* Gives B32_STOP_BUDGET at a limit, and when it is interrupted. */
static B32Stop
run_to_end (Run *self)
{
  g_autoptr (GByteArray) input = g_byte_array_new ();

  restart_pacing (self);
  while (self->state->steps < self->arguments->max_steps && !self->is_output_full &&
         !ferror (stdout))
    {
      guint64 budget = pace (self);
      B32Stop stop;

      if (b32_console_get_interruption () != 0)
        break;

      budget = MIN (budget, self->arguments->max_steps - self->state->steps);
      stop = self->arguments->trace
                 ? trace_step (self)
                 : self->program->machine->run (self->state, self->program, &self->io, budget);
      (void) fflush (stdout);

      if (stop == B32_STOP_INPUT)
        {
          b32_console_read (input, self->state, &self->io);
          restart_pacing (self);
        }
      else if (stop == B32_STOP_SLEEP)
        self->start_time += self->io.sleep_ms * G_TIME_SPAN_MILLISECOND;
      else if (stop != B32_STOP_BUDGET)
        return stop;
    }

  return B32_STOP_BUDGET;
}

static B32Exit
report_end (const Run *self, const B32Input *input, B32Stop stop)
{
  g_autofree char *steps = g_strdup_printf ("%" G_GUINT64_FORMAT, self->state->steps);
  g_autofree char *note = NULL;

  if (stop == B32_STOP_FAULT)
    {
      b32_input_report (input, b32_state_find_line (self->state, self->program, self->state->ip),
                        "error", self->io.message);
      return B32_EXIT_FAULT;
    }

  if (self->is_output_full)
    note = g_strdup_printf (_ ("stopped, since --json holds at most %u MiB of output"),
                            (guint) (B32_MAX_FILE_SIZE / 1024 / 1024));
  else if (stop == B32_STOP_CYCLE_LIMIT)
    note = g_strdup (_ ("stopped at the cycle limit"));
  else if (stop != B32_STOP_HALT)
    note = g_strdup_printf (_ ("stopped at step %s"), steps);
  else if (self->state->exit_code != 0)
    note = g_strdup_printf (_ ("halted with exit code %d"), self->state->exit_code);

  if (note != NULL)
    b32_input_report (input, NULL, "note", note);
  return stop == B32_STOP_HALT && !self->is_output_full ? B32_EXIT_DONE : B32_EXIT_LIMIT;
}

static B32Exit
save_screenshot (const Run *self)
{
  const guint8 *screens[B32_MAX_SCREENS] = { NULL };
  g_autoptr (GBytes) png = NULL;

  for (guint i = 0; i < self->state->n_screens; i++)
    screens[i] = self->program->machine->get_screen (self->state, i);
  png = b32_screens_to_png (screens, self->state->n_screens);

  return b32_write_output (self->arguments, self->arguments->screenshot, png);
}

static B32Exit
finish (const Run *self, const B32Input *input, B32Stop stop)
{
  const B32Machine *machine = self->program->machine;
  const char *status = stop == B32_STOP_HALT && !self->is_output_full ? "halted" : "limit";
  B32Exit result;

  if (self->arguments->json)
    b32_print_json (machine, self->state, stop == B32_STOP_FAULT ? "fault" : status,
                    stop == B32_STOP_FAULT ? self->io.message : NULL, self->output);
  else
    b32_print_screens (machine, self->state);
  (void) fflush (stdout);

  /* Whoever was reading has seen enough. */
  if (b32_console_get_interruption () == SIGPIPE)
    return B32_EXIT_DONE;

  result = report_end (self, input, stop);
  if (self->arguments->screenshot != NULL && save_screenshot (self) != B32_EXIT_DONE)
    return B32_EXIT_BAD_FILE;
  return result;
}

B32Exit
b32_command_run (const B32Arguments *arguments, const B32Input *input)
{
  g_autofree B32State *state = b32_state_new (input->program, arguments->seed);
  g_autoptr (GString) output = arguments->json ? g_string_new (NULL) : NULL;
  Run self = { arguments, input->program, state, .output = output };
  B32Stop stop;

  /* The fault's message is a field of the JSON, which is the same in every language. */
  if (arguments->json)
    (void) setlocale (LC_MESSAGES, "C");

  b32_io_init (&self.io);
  self.io.write = write_output;
  self.io.write_data = &self;
  self.io.sleeps = arguments->hz > 0;
  self.io.cycle_limit = arguments->max_cycles;

  b32_console_open (input->program->machine->console == B32_CONSOLE_TERMINAL_KEYS);
  stop = run_to_end (&self);
  b32_console_close ();

  return finish (&self, input, stop);
}
