/* Loads, saves and drafts a document.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>
#include <string.h>

#include "core/error.h"
#include "core/file.h"
#include "core/machine-list.h"
#include "ui/document/document-private.h"

char *
b32_file_get_title (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  return g_filename_display_name (name != NULL ? name : "");
}

static void
remember_bytes (B32Document *self, GBytes *bytes)
{
  g_free (self->checksum);
  self->checksum = bytes != NULL ? g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes) : NULL;
}

static gboolean
check_line_lengths (const char *text, const char *name, GError **error)
{
  guint line = 1;
  guint length = 0;

  for (; *text != '\0' && length <= B32_MAX_LINE_LENGTH; text = g_utf8_next_char (text))
    {
      line += *text == '\n';
      length = *text == '\n' ? 0 : length + 1;
    }

  if (length <= B32_MAX_LINE_LENGTH)
    return TRUE;

  g_set_error (error, B32_ERROR, B32_ERROR_TOO_LARGE,
               /* Translators: a line number, a file name, and a number in the thousands. */
               _ ("Line %u of “%s” is too long to edit. A line can have at most %d characters."),
               line, name, B32_MAX_LINE_LENGTH);
  return FALSE;
}

static gboolean
read_file (B32Document *self, GFile *file, gboolean is_reload, GError **error)
{
  g_autofree char *name = b32_file_get_title (file);
  g_autoptr (GBytes) bytes = b32_file_read (file, error);
  gboolean keeps_machine = is_reload && !self->follows_text && !self->is_disassembly;
  B32Options options = is_reload ? self->options : (B32Options){ 0 };
  g_autoptr (B32Loaded) loaded = NULL;

  if (bytes == NULL)
    return FALSE;

  loaded = b32_load (bytes, name, keeps_machine ? self->machine : NULL, &options, error);
  if (loaded == NULL || !check_line_lengths (loaded->text, name, error))
    return FALSE;

  remember_bytes (self, bytes);
  self->format = loaded->format;
  self->options = options;
  self->follows_text = loaded->machine_is_guessed;
  self->is_disassembly = loaded->executable != NULL;
  b32_document_forget_executable (self);
  b32_document_replace_text (self, loaded->text, is_reload);
  if (self->is_disassembly)
    {
      self->executable = g_steal_pointer (&loaded->executable);
      self->disassembly = g_steal_pointer (&loaded->text);
    }

  b32_document_use_machine (self, loaded->machine);
  b32_document_set_place (self, file, NULL);
  b32_document_assemble (self);
  return TRUE;
}

gboolean
b32_document_load (B32Document *self, GFile *file, GError **error)
{
  return read_file (self, file, FALSE, error);
}

gboolean
b32_document_reload (B32Document *self, GError **error)
{
  return read_file (self, self->file, TRUE, error);
}

gboolean
b32_document_is_unsaved (B32Document *self)
{
  return self->is_never_saved || gtk_text_buffer_get_modified (GTK_TEXT_BUFFER (self));
}

static char *
query_identity (GFile *file)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ID_FILE, G_FILE_QUERY_INFO_NONE, NULL, NULL);

  return info != NULL ? g_file_info_get_attribute_as_string (info, G_FILE_ATTRIBUTE_ID_FILE) : NULL;
}

gboolean
b32_document_is_stored_in (B32Document *self, GFile *file)
{
  g_autofree char *own = NULL;
  g_autofree char *other = NULL;

  if (self->file == NULL)
    return FALSE;

  own = query_identity (self->file);
  other = query_identity (file);
  return g_file_equal (file, self->file) || (own != NULL && g_strcmp0 (own, other) == 0);
}

char *
b32_document_propose_name (B32Document *self, const char *extension)
{
  const char *title = b32_document_get_title (self);
  const char *dot = strrchr (title, '.');
  int length = (int) (dot != NULL && dot != title ? (gsize) (dot - title) : strlen (title));

  return g_strdup_printf ("%.*s%s", length, title, extension);
}

static gboolean
check_text_target (B32Document *self, GFile *file, const char *name, GError **error)
{
  gboolean is_executable = FALSE;

  b32_machine_for_name (name, &is_executable);
  if (!is_executable && !(self->is_disassembly && b32_document_is_stored_in (self, file)))
    return TRUE;

  g_set_error (
      error, B32_ERROR, B32_ERROR_BAD_VALUE,
      /* Translators: a file name, and an extension such as “.asm”. */
      _ ("“%s” is the name of an executable. Save the text under a name that ends in “%s”."), name,
      self->machine->source_extension);
  return FALSE;
}

gboolean
b32_document_save (B32Document *self, GFile *file, const B32TextFormat *format, GError **error)
{
  g_autofree char *name = b32_file_get_title (file);
  g_autofree char *text = b32_document_get_text (self);
  g_autoptr (GBytes) bytes = NULL;
  gboolean is_executable;
  const B32Machine *machine = b32_machine_for_name (name, &is_executable);

  if (!check_text_target (self, file, name, error))
    return FALSE;

  bytes = b32_text_encode (text, format, error);
  if (bytes == NULL || !b32_file_write (file, bytes, error))
    return FALSE;

  remember_bytes (self, bytes);
  self->format = *format;
  self->is_disassembly = self->is_never_saved = FALSE;
  gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (self), FALSE);
  b32_document_set_place (self, file, NULL);
  if (machine != NULL && self->follows_text)
    b32_document_set_machine (self, machine);

  return TRUE;
}

/* By content: times and tags miss quick changes, and report a file that was only touched. */
B32DiskState
b32_document_check_disk (B32Document *self)
{
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *checksum = NULL;

  if (self->file == NULL)
    return B32_DISK_SAME;

  bytes = b32_file_read (self->file, NULL);
  if (bytes == NULL && self->checksum == NULL)
    return B32_DISK_SAME;
  if (bytes == NULL)
    return g_file_query_exists (self->file, NULL) ? B32_DISK_CHANGED : B32_DISK_DELETED;

  checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, bytes);
  return g_strcmp0 (checksum, self->checksum) == 0 ? B32_DISK_SAME : B32_DISK_CHANGED;
}

static void
mark_never_saved (B32Document *self)
{
  self->is_never_saved = TRUE;
  gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (self), TRUE);
}

void
b32_document_keep_text (B32Document *self)
{
  g_autoptr (GBytes) bytes = b32_file_read (self->file, NULL);

  remember_bytes (self, bytes);
  mark_never_saved (self);
}

B32Draft *
b32_document_to_draft (B32Document *self)
{
  B32Draft *draft = g_new (B32Draft, 1);

  *draft = (B32Draft){
    .text = b32_document_get_text (self),
    .uri = self->file != NULL ? g_file_get_uri (self->file) : NULL,
    .name = g_strdup (self->name),
    .checksum = g_strdup (self->checksum),
    .machine = g_strdup (self->machine->id),
    .follows_text = self->follows_text,
    .is_disassembly = self->is_disassembly,
    .format = self->format,
    .options = self->options,
  };
  return draft;
}

B32Document *
b32_document_new_from_draft (const B32Draft *draft)
{
  B32Document *self = b32_document_new ();
  g_autoptr (GFile) file = draft->uri != NULL ? g_file_new_for_uri (draft->uri) : NULL;
  const B32Machine *machine = draft->machine != NULL ? b32_machine_find (draft->machine) : NULL;

  self->checksum = g_strdup (draft->checksum);
  self->follows_text = draft->follows_text || machine == NULL;
  self->is_disassembly = draft->is_disassembly;
  self->format = draft->format;
  self->options = draft->options;

  b32_document_replace_text (self, draft->text, FALSE);
  b32_document_use_machine (self, machine != NULL ? machine : b32_machine_for_text (draft->text));
  b32_document_set_place (self, file, draft->name);
  mark_never_saved (self);
  b32_document_assemble (self);

  return self;
}
