/* Runs shell commands that call b32, in a folder of the test's own, under caps on memory and time.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

void shell_init (int *argc, char ***argv);

/* Empty at first, and removed when the test ends. */
const char *shell_folder (void);

/* Gives the exit status. $TOP is the source tree. */
int shell_run (const char *script);
const char *shell_out (void);
const char *shell_err (void);

void shell_write (const char *name, const char *text);

/* Checks the status, the whole of standard output, and that standard error has @err in it or, if
 * that is "", is empty. A NULL is not checked. */
void shell_expect (const char *script, int status, const char *out, const char *err);
