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

/* How often a background job checks whether it has become the foreground job. The shell's fg sends
 * no signal to a job that is still running. */
#define FOREGROUND_POLL_NS (100 * 1000 * 1000)

/* Shared with the signal handlers. Other code changes these variables only while signals are
 * blocked. */
static volatile sig_atomic_t interruption;
static volatile sig_atomic_t wants_single_keys;
static volatile sig_atomic_t is_terminal_changed;
static struct termios saved_terminal;

static gboolean
is_in_foreground (void)
{
  return tcgetpgrp (STDIN_FILENO) == getpgrp ();
}

/* Switches the terminal to single keys without echo. A background job leaves it to the shell. */
static void
change_terminal (void)
{
  struct termios terminal;

  if (!wants_single_keys || !is_in_foreground ())
    is_terminal_changed = FALSE;
  else if (is_terminal_changed || tcgetattr (STDIN_FILENO, &saved_terminal) == 0)
    {
      terminal = saved_terminal;
      terminal.c_lflag &= ~(tcflag_t) (ICANON | ECHO);
      terminal.c_iflag &= ~(tcflag_t) ICRNL;
      terminal.c_cc[VMIN] = 1;
      terminal.c_cc[VTIME] = 0;
      is_terminal_changed = tcsetattr (STDIN_FILENO, TCSANOW, &terminal) == 0;
    }
}

static void
restore_terminal (void)
{
  if (is_terminal_changed && is_in_foreground ())
    tcsetattr (STDIN_FILENO, TCSANOW, &saved_terminal);
  is_terminal_changed = FALSE;
}

static void
on_interrupt (int number, siginfo_t *info, void *context)
{
  interruption = number;
}

/* A script starts its background jobs with SIGINT ignored, so that the terminal's Ctrl+C misses
 * them. An explicit kill -INT still ends the run and prints the screen. */
static void
on_background_interrupt (int number, siginfo_t *info, void *context)
{
  if (info->si_code == SI_USER)
    interruption = number;
}

static void
on_continue (int number, siginfo_t *info, void *context)
{
  int saved_errno = errno;

  change_terminal ();
  errno = saved_errno;
}

/* Restores the terminal, and then lets Ctrl+Z or Ctrl+\ have its default effect. */
static void
on_suspend_or_quit (int number, siginfo_t *info, void *context)
{
  int saved_errno = errno;
  struct sigaction handler;
  sigset_t only_this;

  restore_terminal ();
  sigaction (number, &(struct sigaction){ .sa_handler = SIG_DFL }, &handler);
  sigemptyset (&only_this);
  sigaddset (&only_this, number);
  pthread_sigmask (SIG_UNBLOCK, &only_this, NULL);
  (void) raise (number);

  sigaction (number, &handler, NULL);
  change_terminal ();
  errno = saved_errno;
}

static void
set_handler (int number, void (*handler) (int number, siginfo_t *info, void *context))
{
  /* Without SA_RESTART, an interruption also ends a write that is blocked on a full pipe. */
  struct sigaction action = { .sa_sigaction = handler,
                              .sa_flags = SA_SIGINFO | (handler == on_interrupt ? 0 : SA_RESTART) };

  sigfillset (&action.sa_mask);
  sigaction (number, &action, NULL);
}

/* Whether the parent, such as nohup, has set the signal to be ignored. */
static gboolean
is_ignored (int number)
{
  struct sigaction action;

  return sigaction (number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

static void
block_signals (sigset_t *previous)
{
  sigset_t all;

  sigfillset (&all);
  pthread_sigmask (SIG_BLOCK, &all, previous);
}

void
b32_console_open (gboolean single_keys)
{
  sigset_t usual;

  block_signals (&usual);
  set_handler (SIGINT, is_ignored (SIGINT) ? on_background_interrupt : on_interrupt);
  set_handler (SIGPIPE, on_interrupt);
  set_handler (SIGCONT, on_continue);
  if (!is_ignored (SIGHUP))
    set_handler (SIGHUP, on_interrupt);
  if (!is_ignored (SIGTERM))
    set_handler (SIGTERM, on_interrupt);
  if (!is_ignored (SIGTSTP))
    set_handler (SIGTSTP, on_suspend_or_quit);
  if (!is_ignored (SIGQUIT))
    set_handler (SIGQUIT, on_suspend_or_quit);

  wants_single_keys = single_keys && tcgetpgrp (STDIN_FILENO) >= 0;
  change_terminal ();
  pthread_sigmask (SIG_SETMASK, &usual, NULL);
}

void
b32_console_close (void)
{
  sigset_t usual;

  block_signals (&usual);
  wants_single_keys = FALSE;
  restore_terminal ();
  pthread_sigmask (SIG_SETMASK, &usual, NULL);
}

int
b32_console_get_interruption (void)
{
  return interruption;
}

/* Signals stay blocked from the test of the interruption flag until ppoll() waits, so that none is
 * missed in between. */
static gboolean
wait_for (struct pollfd *input, const struct timespec *timeout)
{
  const struct timespec poll_interval = { 0, FOREGROUND_POLL_NS };
  sigset_t usual;
  int n_ready = 0;

  (void) fflush (stdout);
  (void) fflush (stderr);
  block_signals (&usual);
  if (wants_single_keys && !is_terminal_changed)
    change_terminal ();
  if (wants_single_keys && !is_terminal_changed && timeout == NULL)
    timeout = &poll_interval;
  if (interruption == 0)
    n_ready = ppoll (input, input != NULL ? 1 : 0, timeout, &usual);
  pthread_sigmask (SIG_SETMASK, &usual, NULL);

  return n_ready > 0;
}

gssize
b32_console_read (guint8 *buffer, gsize size)
{
  gssize n_read;

  if (!wait_for (&(struct pollfd){ STDIN_FILENO, POLLIN }, NULL))
    return -1;

  /* A read error counts as the end of input. */
  n_read = read (STDIN_FILENO, buffer, size);
  return n_read < 0 && errno != EINTR && errno != EAGAIN ? 0 : n_read;
}

void
b32_console_sleep_until (gint64 time)
{
  gint64 left;

  while (interruption == 0 && (left = time - g_get_monotonic_time ()) > 0)
    wait_for (NULL, &(struct timespec){ left / G_USEC_PER_SEC, left % G_USEC_PER_SEC * 1000 });
}
