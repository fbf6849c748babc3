/* The commands asm and dis: from source to executable, and back.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "cli/commands.h"

#define BYTES_PER_ROW 4

static void
print_listing (const B32Input *input, FILE *stream)
{
  const B32Program *program = input->program;
  const char *rest = b32_program_get_source (program, B32_MAIN_SOURCE)->text;

  for (guint i = 0; *rest != '\0'; i++)
    {
      g_autofree char *text = g_strndup (rest, strcspn (rest, "\n"));
      const B32Line *line = b32_program_get_line (program, B32_MAIN_SOURCE, i);
      gsize size = 0;
      const guint8 *bytes = line != NULL ? b32_program_get_line_bytes (program, line, &size) : NULL;

      rest += strlen (text);
      rest += *rest == '\n' ? 1 : 0;

      for (gsize row = 0; row == 0 || row < size; row += BYTES_PER_ROW)
        {
          g_autoptr (GString) code = g_string_new (NULL);

          if (line != NULL)
            g_string_printf (code, program->machine->hex_prefix != NULL ? "%04X " : "%5u",
                             line->address + (guint32) row);
          for (gsize j = row; j < MIN (size, row + BYTES_PER_ROW); j++)
            g_string_append_printf (code, " %02X", bytes[j]);

          if (row == 0)
            g_fprintf (stream, "%-17s %5u  %s\n", code->str, i + 1, text);
          else
            g_fprintf (stream, "%s\n", code->str);
        }
    }
}

static char *
choose_output (const B32Arguments *arguments, const B32Machine *machine)
{
  const char *path = arguments->file;
  const char *name =
      strrchr (path, G_DIR_SEPARATOR) != NULL ? strrchr (path, G_DIR_SEPARATOR) + 1 : path;
  const char *dot = strrchr (name, '.');

  if (arguments->output != NULL)
    return g_strdup (arguments->output);
  if (g_str_equal (path, "-"))
    return g_strdup ("-");

  return g_strdup_printf ("%.*s%s",
                          (int) (dot != NULL && dot > name ? dot - path : (gssize) strlen (path)),
                          path, machine->executable_extension);
}

B32Exit
b32_command_asm (const B32Arguments *arguments, const B32Input *input)
{
  const B32Machine *machine = input->program->machine;
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *output = NULL;
  g_autofree char *message = NULL;

  if (input->loaded->executable != NULL)
    {
      message = g_strdup_printf (_ ("“%s” is an executable already"), input->name);
      return b32_fail (B32_EXIT_BAD_FILE, message);
    }

  if (!arguments->check && machine->write_executable != NULL)
    output = choose_output (arguments, machine);
  if (arguments->listing)
    print_listing (input, g_strcmp0 (output, "-") == 0 ? stderr : stdout);

  if (output == NULL)
    {
      if (arguments->check)
        return B32_EXIT_DONE;

      message =
          g_strdup_printf (_ ("%s has no executable format; run the source itself"), machine->name);
      b32_input_report (input, NULL, "note", message);
      return B32_EXIT_DONE;
    }

  bytes = machine->write_executable (input->program);
  if (!g_str_equal (output, "-"))
    return b32_write_output (arguments, output, bytes);
  if (isatty (STDOUT_FILENO))
    return b32_fail (B32_EXIT_BAD_USAGE,
                     _ ("an executable is not for a terminal; name a file with -o"));

  (void) fwrite (g_bytes_get_data (bytes, NULL), 1, g_bytes_get_size (bytes), stdout);
  return B32_EXIT_DONE;
}

B32Exit
b32_command_dis (const B32Arguments *arguments, const B32Input *input)
{
  const B32Machine *machine = input->program->machine;
  g_autoptr (GBytes) bytes = machine->write_executable (input->program);
  g_autoptr (B32Program) program = b32_program_new (machine, &arguments->options);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GError) error = NULL;

  /* Given a source, disassemble the executable that it would make. */
  if (input->loaded->executable != NULL)
    g_string_assign (text, input->loaded->text);
  else if (machine->read_executable (program, bytes, &error))
    machine->disassemble (program, text);
  else
    return b32_fail (B32_EXIT_BAD_FILE, error->message);

  (void) fputs (text->str, stdout);
  return B32_EXIT_DONE;
}
