/* The program that a command works on, and the messages that point into its text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "cli/input.h"

#include <gio/gunixinputstream.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "core/file.h"

/* Of a line longer than this, only the part around the diagnostic is shown. */
#define MAX_SHOWN 160

B32Exit
b32_fail (B32Exit status, const char *message)
{
  g_autofree char *valid = g_utf8_make_valid (message, -1);

  g_fprintf (stderr, "b32: error: %s\n", valid);
  if (status == B32_EXIT_BAD_USAGE)
    g_fprintf (stderr, "%s\n", _ ("“b32 --help” lists the commands and options."));

  return status;
}

/* Walks a file's lines. Going on from the last one keeps a series of diagnostics linear. */
typedef struct
{
  const B32Source *file;
  guint line;
  const char *start;
} LineCursor;

static const char *
find_line (LineCursor *cursor, const B32Source *file, guint line)
{
  const char *end;

  if (cursor->file != file || cursor->line > line)
    *cursor = (LineCursor){ file, 0, file->text };
  for (; cursor->line < line && (end = strchr (cursor->start, '\n')) != NULL; cursor->line++)
    cursor->start = end + 1;
  return cursor->start;
}

static gboolean
is_line_end (const char *at)
{
  return *at == '\0' || *at == '\n';
}

static void
print_excerpt (const char *line, const B32Range *range)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GString) caret = g_string_new (NULL);
  guint first = range->column > MAX_SHOWN / 2 ? range->column - MAX_SHOWN / 2 : 0;
  const char *at = g_utf8_offset_to_pointer (line, first);

  for (guint i = first; i < first + MAX_SHOWN && !is_line_end (at); i++, at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      /* Control characters would be commands to the terminal. */
      if (character != '\t' && (g_unichar_iscntrl (character) || g_unichar_isspace (character)))
        character = ' ';
      g_string_append_unichar (text, character);
      if (i < range->column)
        g_string_append (caret,
                         character == '\t' ? "\t" : (g_unichar_iswide (character) ? "  " : " "));
      else if (i - range->column < range->length)
        g_string_append_c (caret, i == range->column ? '^' : '~');
    }

  g_fprintf (stderr, "%s\n%s%s\n", text->str, caret->str,
             strchr (caret->str, '^') != NULL ? "" : "^");
}

static void
print_at (const B32Program *program, LineCursor *cursor, const B32Range *range, const char *kind,
          const char *message)
{
  const B32Source *file = b32_program_get_file (program, range->source);

  g_fprintf (stderr, "%s:%u:%u: %s: %s\n", file->name, range->line + 1, range->column + 1, kind,
             message);
  print_excerpt (find_line (cursor, file, range->line), range);
}

static void
print_diagnostics (const B32Input *self)
{
  const B32Program *program = self->program;
  guint n_unlisted = program->n_errors + program->n_warnings - program->diagnostics->len;
  LineCursor cursor = { NULL };

  for (guint i = 0; i < program->diagnostics->len; i++)
    {
      const B32Diagnostic *diagnostic = g_ptr_array_index (program->diagnostics, i);
      const char *kind = diagnostic->severity == B32_SEVERITY_ERROR ? "error" : "warning";

      if (program->is_from_executable)
        b32_input_report (self, NULL, kind, diagnostic->message);
      else
        print_at (program, &cursor, &diagnostic->range, kind, diagnostic->message);
    }

  /* One invalid byte makes a whole UTF-8 file read as Windows-1252, which may be the errors'
   * cause. */
  if (program->n_errors > 0 && self->loaded->format.encoding == B32_ENCODING_WINDOWS_1252)
    b32_input_report (self, NULL, "note",
                      _ ("the file is not valid UTF-8, so it was read as Windows-1252"));

  if (program->n_errors > 0 && self->loaded->machine_is_guessed)
    {
      /* Translators: the name of a machine. */
      g_autofree char *note = g_strdup_printf (
          _ ("the source was taken to be for %s; name another machine with --machine"),
          program->machine->name);

      b32_input_report (self, NULL, "note", note);
    }

  if (n_unlisted > 0)
    {
      g_autofree char *note = g_strdup_printf (
          ngettext ("%u more problem is not listed", "%u more problems are not listed", n_unlisted),
          n_unlisted);

      b32_input_report (self, NULL, "note", note);
    }
}

void
b32_input_report (const B32Input *self, const B32Line *line, const char *kind, const char *message)
{
  LineCursor cursor = { NULL };
  const char *text;

  if (line == NULL || self->program->is_from_executable)
    {
      g_fprintf (stderr, "%s: %s: %s\n", self->name, kind, message);
      return;
    }

  text = find_line (&cursor, b32_program_get_file (self->program, line->source), line->line);
  print_at (self->program, &cursor,
            &(B32Range){ line->line, (guint) strspn (text, " \t"), 0, line->source }, kind,
            message);
}

static GBytes *
read_input (const char *path, const char *name, GError **error)
{
  g_autoptr (GInputStream) stream = NULL;
  g_autoptr (GFile) file = NULL;
  GStatBuf info;

  if (g_str_equal (path, "-"))
    {
      stream = g_unix_input_stream_new (STDIN_FILENO, FALSE);
      return b32_stream_read (stream, name, error);
    }

  /* The shell's <(…) is a pipe that has a writer. Opening any other pipe could block for ever. */
  file = g_file_new_for_path (path);
  if ((g_str_has_prefix (path, "/dev/fd/") || g_str_equal (path, "/dev/stdin")) &&
      g_stat (path, &info) == 0 && S_ISFIFO (info.st_mode))
    stream = G_INPUT_STREAM (g_file_read (file, NULL, NULL));

  return stream != NULL ? b32_stream_read (stream, name, error) : b32_file_read (file, error);
}

B32Exit
b32_input_open (B32Input *self, const B32Arguments *arguments)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = NULL;
  B32SourceProvider provider;

  self->name = g_str_equal (arguments->file, "-") ? g_strdup ("<stdin>")
                                                  : g_utf8_make_valid (arguments->file, -1);
  bytes = read_input (arguments->file, self->name, &error);
  if (bytes != NULL)
    self->loaded = b32_load (bytes, self->name, arguments->machine, &arguments->options, &error);
  if (self->loaded == NULL)
    return b32_fail (B32_EXIT_BAD_FILE, error->message);
  if (!b32_arguments_check (arguments, self->loaded->machine, &error))
    return b32_fail (B32_EXIT_BAD_USAGE, error->message);

  provider = b32_source_provider_for_text (self->loaded->text);
  self->program =
      self->loaded->executable != NULL
          ? b32_program_ref (self->loaded->executable)
          : b32_assemble_file (self->loaded->machine, self->name, &provider, &arguments->options);
  print_diagnostics (self);

  return self->program->n_errors > 0 ? B32_EXIT_BAD_FILE : B32_EXIT_DONE;
}

void
b32_input_clear (B32Input *self)
{
  g_clear_pointer (&self->program, b32_program_unref);
  g_clear_pointer (&self->loaded, b32_loaded_free);
  g_free (self->name);
}

static gboolean
is_input (const B32Arguments *arguments, const char *path)
{
  GStatBuf input;
  GStatBuf output;

  return (g_str_equal (arguments->file, "-") ? fstat (STDIN_FILENO, &input)
                                             : g_stat (arguments->file, &input)) == 0 &&
         g_stat (path, &output) == 0 && S_ISREG (input.st_mode) && input.st_dev == output.st_dev &&
         input.st_ino == output.st_ino;
}

B32Exit
b32_write_output (const B32Arguments *arguments, const char *path, GBytes *bytes)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;
  g_autofree char *message = NULL;

  if (is_input (arguments, path))
    {
      message = g_strdup_printf (_ ("“%s” is the input, and will not be written over"), path);
      return b32_fail (B32_EXIT_BAD_FILE, message);
    }

  return b32_file_write (file, bytes, &error) ? B32_EXIT_DONE
                                              : b32_fail (B32_EXIT_BAD_FILE, error->message);
}
