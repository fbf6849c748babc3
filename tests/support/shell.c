/* Runs shell commands that call b32.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "support/shell.h"

#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>

#define MEMORY_CAP ((rlim_t) 512 * 1024 * 1024)
#define CPU_SECONDS_CAP 60

static char *folder;
static char *last_out;
static char *last_err;

void
shell_init (int *argc, char ***argv)
{
  g_autofree char *programs = NULL;
  g_autofree char *path = NULL;

  g_test_init (argc, argv, NULL);
  programs = g_test_build_filename (G_TEST_BUILT, "src", "cli", NULL);
  path = g_strconcat (programs, ":", g_getenv ("PATH"), NULL);
  g_setenv ("PATH", path, TRUE);
  g_setenv ("TOP", g_test_get_dir (G_TEST_DIST), TRUE);
}

static void
remove_folder (gpointer data)
{
  g_spawn_sync (NULL, (char *[]){ "rm", "-rf", folder, NULL }, NULL, G_SPAWN_SEARCH_PATH, NULL,
                NULL, NULL, NULL, NULL, NULL);
  g_clear_pointer (&folder, g_free);
}

/* G_TEST_OPTION_ISOLATE_DIRS would do, but it leaks. */
const char *
shell_folder (void)
{
  if (folder == NULL)
    {
      folder = g_dir_make_tmp ("b32-test-XXXXXX", NULL);
      g_test_queue_destroy (remove_folder, NULL);
    }

  return folder;
}

static void
apply_caps (gpointer data)
{
  setrlimit (RLIMIT_CPU, &(struct rlimit){ CPU_SECONDS_CAP, CPU_SECONDS_CAP });
  /* AddressSanitizer reserves terabytes of addresses. */
#ifndef __SANITIZE_ADDRESS__
  setrlimit (RLIMIT_AS, &(struct rlimit){ MEMORY_CAP, MEMORY_CAP });
#endif
}

int
shell_run (const char *script)
{
  const char *argv[] = { "/bin/sh", "-c", script, NULL };
  int status;

  g_free (last_out);
  g_free (last_err);
  g_assert_true (g_spawn_sync (shell_folder (), (char **) argv, NULL, G_SPAWN_DEFAULT, apply_caps,
                               NULL, &last_out, &last_err, &status, NULL));

  return WIFEXITED (status) ? WEXITSTATUS (status) : 128 + WTERMSIG (status);
}

const char *
shell_out (void)
{
  return last_out;
}

const char *
shell_err (void)
{
  return last_err;
}

void
shell_write (const char *name, const char *text)
{
  g_autofree char *path = g_build_filename (shell_folder (), name, NULL);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
}

void
shell_expect (const char *script, int status, const char *out, const char *err)
{
  int found = shell_run (script);

  if (found != status || (out != NULL && !g_str_equal (last_out, out)) ||
      (err != NULL && (*err == '\0' ? *last_err != '\0' : strstr (last_err, err) == NULL)))
    g_error ("%s\ngave %d, “%.900s”, “%.900s”\nnot %d, “%s”, “%s”", script, found, last_out,
             last_err, status, out != NULL ? out : "…", err != NULL ? err : "…");
}
