/* The b32 command with a real terminal as its standard input.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <fcntl.h>
#include <gio/gio.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "support/shell.h"

#define ECHO_TWO_KEYS "tin _k\ntout _k\ntin _k\ntout _k\nend\n_k:\n"

static int keyboard;
static GSubprocess *process;

static void
take_terminal (gpointer data)
{
  /* The test runner may have set these signals to be ignored. */
  (void) signal (SIGINT, SIG_DFL);
  (void) signal (SIGQUIT, SIG_DFL);
  (void) signal (SIGTSTP, SIG_DFL);
  setsid ();
  ioctl (STDIN_FILENO, TIOCSCTTY, 0);
}

static void
spawn (const char *const *argv)
{
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (
      G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);

  keyboard = posix_openpt (O_RDWR | O_NOCTTY);
  g_assert_true (keyboard >= 0 && grantpt (keyboard) == 0 && unlockpt (keyboard) == 0);
  g_subprocess_launcher_set_cwd (launcher, shell_folder ());
  g_subprocess_launcher_take_stdin_fd (launcher, open (ptsname (keyboard), O_RDWR | O_NOCTTY));
  g_subprocess_launcher_set_child_setup (launcher, take_terminal, NULL, NULL);
  process = g_subprocess_launcher_spawnv (launcher, argv, NULL);
  g_assert_nonnull (process);
}

static void
start (const char *name, const char *text)
{
  shell_write (name, text);
  spawn ((const char *[]){ "b32", "run", name, NULL });
}

/* Runs @script, in which echo.vasm exists, in a shell that has job control and, unlike bash, never
 * mends the terminal itself. */
static void
start_script (const char *script)
{
  g_autofree char *whole = g_strconcat ("exec 2>/dev/tty; ulimit -c 0; set -m; ", script, NULL);

  shell_write ("echo.vasm", ECHO_TWO_KEYS);
  spawn ((const char *[]){ "dash", "-c", whole, NULL });
}

static void
type (const char *keys)
{
  g_assert_cmpint (write (keyboard, keys, strlen (keys)), ==, strlen (keys));
}

static void
expect (const char *text)
{
  g_autofree char *found = g_malloc0 (strlen (text) + 1);

  g_input_stream_read_all (g_subprocess_get_stdout_pipe (process), found, strlen (text), NULL, NULL,
                           NULL);
  g_assert_cmpstr (found, ==, text);
}

static gboolean
takes_lines (void)
{
  struct termios terminal;

  g_assert_cmpint (tcgetattr (keyboard, &terminal), ==, 0);
  return (terminal.c_lflag & (ICANON | ECHO)) == (ICANON | ECHO);
}

static void
wait_for_single_keys (void)
{
  while (takes_lines ())
    g_usleep (G_TIME_SPAN_MILLISECOND);
}

/* However the run ends, the shell gets its terminal back as it was. */
static void
finish (int status)
{
  g_assert_true (g_subprocess_wait (process, NULL, NULL));
  g_assert_cmpint (g_subprocess_get_if_exited (process) ? g_subprocess_get_exit_status (process)
                                                        : 128 + g_subprocess_get_term_sig (process),
                   ==, status);
  g_assert_true (takes_lines ());
  g_clear_object (&process);
  close (keyboard);
}

static void
test_single_keys (void)
{
  start ("echo.vasm", ECHO_TWO_KEYS);
  expect ("> ");
  g_assert_false (takes_lines ());
  type ("q");
  expect ("\nq> ");
  type ("\r");
  expect ("\n\r");
  finish (0);
}

static void
test_interrupt (void)
{
  start ("echo.vasm", ECHO_TWO_KEYS);
  expect ("> ");
  type ("\003");
  finish (128 + SIGINT);
}

static void
test_lines (void)
{
  start ("echo.r16", " outn 1\n inn 1\n outn 1\n halt\n");
  expect ("0");
  g_assert_true (takes_lines ());
  type ("43\1772\r");
  expect ("42");
  finish (0);
}

static void
test_suspend_and_resume (void)
{
  start_script ("b32 run echo.vasm; echo stopped; read line; fg >/dev/null; "
                "echo stopped; read line; fg >/dev/null");
  expect ("> ");
  for (guint i = 0; i < 2; i++)
    {
      type ("\032");
      expect ("stopped\n");
      g_assert_true (takes_lines ());
      type ("\r");
      wait_for_single_keys ();
      type ("q");
      expect (i == 0 ? "\nq> " : "\nq");
    }
  finish (0);
}

static void
test_started_in_background (void)
{
  start_script ("b32 run echo.vasm & read line; fg >/dev/null");
  expect ("> ");
  g_assert_true (takes_lines ());
  type ("\r");
  wait_for_single_keys ();
  type ("ab");
  expect ("\na> \nb");
  finish (0);
}

static void
test_quit (void)
{
  start_script ("b32 run echo.vasm; exit $?");
  expect ("> ");
  type ("\034");
  finish (128 + SIGQUIT);
}

static void
test_ignored_signals (void)
{
  start_script ("trap '' HUP INT QUIT; exec b32 run echo.vasm");
  expect ("> ");
  g_subprocess_send_signal (process, SIGHUP);
  type ("\003\034a");
  expect ("\na> ");
  type ("b");
  finish (0);
}

int
main (int argc, char **argv)
{
  shell_init (&argc, &argv);

  g_test_add_func ("/keyboard/single-keys", test_single_keys);
  g_test_add_func ("/keyboard/interrupt", test_interrupt);
  g_test_add_func ("/keyboard/suspend-and-resume", test_suspend_and_resume);
  g_test_add_func ("/keyboard/started-in-background", test_started_in_background);
  g_test_add_func ("/keyboard/quit", test_quit);
  g_test_add_func ("/keyboard/ignored-signals", test_ignored_signals);
  g_test_add_func ("/keyboard/lines", test_lines);

  return g_test_run ();
}
