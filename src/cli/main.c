/* b32: assembles, runs and disassembles from a terminal or a script.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <errno.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/console.h"
#include "core/i18n.h"

static B32Exit
run_subcommand (char **argv)
{
  static B32Exit (*const commands[]) (const B32Arguments *, const B32Input *) = {
    [B32_SUBCOMMAND_ASM] = b32_command_asm,
    [B32_SUBCOMMAND_RUN] = b32_command_run,
    [B32_SUBCOMMAND_DIS] = b32_command_dis,
  };
  g_auto (B32Arguments) arguments = { 0 };
  g_auto (B32Input) input = { 0 };
  g_autoptr (GError) error = NULL;
  B32Exit status;

  if (!b32_arguments_parse (&arguments, argv, &error))
    return b32_fail (B32_EXIT_BAD_USAGE, error->message);
  if (arguments.command == B32_SUBCOMMAND_NONE)
    return B32_EXIT_DONE;

  status = b32_input_open (&input, &arguments);
  return status != B32_EXIT_DONE ? status : commands[arguments.command](&arguments, &input);
}

int
main (int argc, char **argv)
{
  int interruption;
  B32Exit status;

  b32_i18n_init ();
  /* Only local files are read, so GIO need not look for its daemons. */
  g_setenv ("GIO_USE_VFS", "local", TRUE);
  (void) setvbuf (stderr, NULL, _IOLBF, 0);
  (void) signal (SIGXFSZ, SIG_IGN);

  status = run_subcommand (argv);
  (void) fflush (stdout);
  interruption = b32_console_get_interruption ();

  /* Die by the signal, not with an exit status, so that a shell's loop stops too. */
  if (interruption != 0 && interruption != SIGPIPE)
    {
      (void) signal (interruption, SIG_DFL);
      (void) raise (interruption);
    }

  if (ferror (stdout) && interruption == 0 && errno != EPIPE)
    return (int) b32_fail (B32_EXIT_BAD_FILE, _ ("cannot write to standard output"));
  return (int) status;
}
