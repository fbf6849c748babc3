/* Standard input and the clock, for a running machine.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "cli/console.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <termios.h>
#include <unistd.h>

#include "core/file.h"

#define MIN_READ 4096

static const int ending_signals[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };
static volatile sig_atomic_t interruption;
static struct termios saved_terminal;
static gboolean has_saved_terminal;

static void
on_signal (int number)
{
  interruption = number;
}

void
b32_console_open (gboolean single_keys)
{
  struct termios terminal;

  /* Without SA_RESTART, so that a write to a full pipe gives way too. */
  for (gsize i = 0; i < G_N_ELEMENTS (ending_signals); i++)
    sigaction (ending_signals[i], &(struct sigaction){ .sa_handler = on_signal }, NULL);

  /* A job in the background would be stopped for touching the terminal. */
  has_saved_terminal = single_keys && tcgetpgrp (STDIN_FILENO) == getpgrp () &&
                       tcgetattr (STDIN_FILENO, &saved_terminal) == 0;
  if (!has_saved_terminal)
    return;

  terminal = saved_terminal;
  terminal.c_lflag &= ~(tcflag_t) (ICANON | ECHO);
  terminal.c_iflag &= ~(tcflag_t) ICRNL;
  terminal.c_cc[VMIN] = 1;
  terminal.c_cc[VTIME] = 0;
  tcsetattr (STDIN_FILENO, TCSANOW, &terminal);
}

void
b32_console_close (void)
{
  if (has_saved_terminal)
    tcsetattr (STDIN_FILENO, TCSANOW, &saved_terminal);
}

int
b32_console_get_interruption (void)
{
  return interruption;
}

/* Signals are held from the look at the flag until the wait has begun, so none slips between. */
static gboolean
wait_for (struct pollfd *input, const struct timespec *timeout)
{
  sigset_t all;
  sigset_t usual;
  int n_ready = 0;

  (void) fflush (stdout);
  (void) fflush (stderr);
  sigfillset (&all);
  pthread_sigmask (SIG_BLOCK, &all, &usual);
  if (interruption == 0)
    n_ready = ppoll (input, input != NULL ? 1 : 0, timeout, &usual);
  pthread_sigmask (SIG_SETMASK, &usual, NULL);

  return n_ready > 0;
}

void
b32_console_read (GByteArray *input, B32State *state, B32Io *io)
{
  guint kept = input->len - (guint) state->input_position;
  /* Doubling keeps a machine that looks over all of it again from taking quadratic time. */
  guint room = MAX (kept, MIN_READ);
  gssize n_read;

  if (!wait_for (&(struct pollfd){ STDIN_FILENO, POLLIN }, NULL))
    return;

  g_byte_array_remove_range (input, 0, (guint) state->input_position);
  g_byte_array_set_size (input, kept + room);
  n_read = read (STDIN_FILENO, input->data + kept, room);
  g_byte_array_set_size (input, kept + (guint) MAX (n_read, 0));

  io->input = input->data;
  io->input_ended = n_read == 0 || (n_read < 0 && errno != EINTR && errno != EAGAIN) ||
                    input->len > B32_MAX_FILE_SIZE;
  state->input_position = 0;
  state->input_available = input->len;
}

void
b32_console_sleep_until (gint64 time)
{
  gint64 left;

  while (interruption == 0 && (left = time - g_get_monotonic_time ()) > 0)
    wait_for (NULL, &(struct timespec){ left / G_USEC_PER_SEC, left % G_USEC_PER_SEC * 1000 });
}
