/* Decides what a file is, and for which machine.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/load.h"

#include <glib/gi18n.h>
#include <string.h>

#include "core/error.h"
#include "core/machine-list.h"

#define PICTURE N_ ("“%s” is a picture, not a program")
#define NATIVE N_ ("“%s” is a program for a real processor, not for one of these machines")

static gboolean
has_extension (const char *name, const char *extension)
{
  const char *dot = strrchr (name, '.');

  return dot != NULL && extension != NULL && g_ascii_strcasecmp (dot, extension) == 0;
}

const B32Machine *
b32_machine_for_name (const char *name, gboolean *is_executable)
{
  g_return_val_if_fail (name != NULL, NULL);

  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      gboolean is_binary = has_extension (name, (*machine)->executable_extension);

      if (is_executable != NULL)
        *is_executable = is_binary;
      if (is_binary ||
          ((*machine)->owns_source_extension && has_extension (name, (*machine)->source_extension)))
        return *machine;
    }

  return NULL;
}

const B32Machine *
b32_machine_for_text (const char *text)
{
  const B32Machine *best = b32_machine_list ()[0];
  guint most = 0;

  g_return_val_if_fail (text != NULL, NULL);

  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      g_autoptr (B32Program) program = b32_assemble (*machine, text, NULL);

      if (program->match_score > most)
        {
          best = *machine;
          most = program->match_score;
        }
    }

  return best;
}

static gboolean
has_magic (GBytes *bytes, const char *magic)
{
  return magic != NULL && g_bytes_get_size (bytes) >= strlen (magic) &&
         memcmp (g_bytes_get_data (bytes, NULL), magic, strlen (magic)) == 0;
}

static const B32Machine *
find_by_magic (GBytes *bytes)
{
  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    if (has_magic (bytes, (*machine)->magic))
      return *machine;

  return NULL;
}

/* Names the common formats that are opened by mistake. V4004's executables have no magic number, so
 * such a file might otherwise load as one. */
static gboolean
reject_foreign_format (GBytes *bytes, const char *name, GError **error)
{
  static const struct
  {
    const char *magic;
    const char *cause;
  } formats[] = {
    { "\x89PNG", PICTURE },
    { "\xFF\xD8\xFF", PICTURE },
    { "GIF87a", PICTURE },
    { "GIF89a", PICTURE },
    { "B33",
      N_ ("“%s” is in the format of the later machine B33, which B32 does not run; open its source instead") },
    { "\177ELF", NATIVE },
    { "MZ", NATIVE },
    { "PK\3\4",
      N_ ("“%s” is a zip archive or an office document; unpack it, or save it as plain text") },
    { "%PDF", N_ ("“%s” is a PDF document; copy the program from it as plain text") },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    if (has_magic (bytes, formats[i].magic))
      {
        g_autoptr (GString) message = g_string_new (_ (formats[i].cause));

        g_string_replace (message, "%s", name, 1);
        g_set_error_literal (error, B32_ERROR, B32_ERROR_NOT_A_PROGRAM, message->str);
        return TRUE;
      }

  return FALSE;
}

static void
reject_binary (GBytes *bytes, const char *name, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  const char *nul = memchr (data, '\0', size);
  guint line = 1;

  for (const char *at = data; nul != NULL && at < nul; at++)
    line += *at == '\n' ? 1 : 0;

  if (nul != NULL)
    g_set_error (error, B32_ERROR, B32_ERROR_NOT_A_PROGRAM,
                 _ ("“%s” is neither a text file nor an executable: line %u has a NUL byte"), name,
                 line);
  else
    g_set_error (error, B32_ERROR, B32_ERROR_NOT_A_PROGRAM,
                 _ ("“%s” is neither a text file nor an executable"), name);
}

static gboolean
read_executable (B32Loaded *self, GBytes *bytes, const char *name, const B32Options *options,
                 GError **error)
{
  GString *source;

  self->executable = b32_program_new (self->machine, options);
  self->executable->is_from_executable = TRUE;
  ((B32Source *) self->executable->sources->pdata[B32_MAIN_SOURCE])->name = g_strdup (name);
  if (!self->machine->read_executable (self->executable, bytes, error))
    {
      g_prefix_error (error, "%s: ", name);
      return FALSE;
    }

  source = g_string_new (NULL);
  self->machine->disassemble (self->executable, source);
  g_free (self->text);
  self->text = g_string_free (source, FALSE);
  self->format = (B32TextFormat){ 0 };

  return TRUE;
}

B32Loaded *
b32_load (GBytes *bytes, const char *name, const B32Machine *machine, const B32Options *options,
          GError **error)
{
  g_autoptr (B32Loaded) self = g_new0 (B32Loaded, 1);
  g_autofree char *shown = NULL;
  gboolean is_executable = FALSE;
  const B32Machine *named;

  g_return_val_if_fail (bytes != NULL, NULL);
  g_return_val_if_fail (name != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  shown = g_utf8_make_valid (name, -1);
  named = b32_machine_for_name (name, &is_executable);
  self->text = b32_text_decode (bytes, &self->format);
  self->machine = machine != NULL ? machine : named;
  if (self->text != NULL && !(is_executable && self->machine == named))
    {
      self->machine_is_guessed = self->machine == NULL;
      if (self->machine_is_guessed)
        self->machine = b32_machine_for_text (self->text);
      return g_steal_pointer (&self);
    }

  if (reject_foreign_format (bytes, shown, error))
    return NULL;

  if (self->machine == NULL)
    self->machine = find_by_magic (bytes);
  if (self->machine == NULL || self->machine->read_executable == NULL ||
      (machine == NULL && named != NULL && !is_executable))
    {
      reject_binary (bytes, shown, error);
      return NULL;
    }

  return read_executable (self, bytes, shown, options, error) ? g_steal_pointer (&self) : NULL;
}

void
b32_loaded_free (B32Loaded *self)
{
  g_return_if_fail (self != NULL);

  g_clear_pointer (&self->executable, b32_program_unref);
  g_free (self->text);
  g_free (self);
}
