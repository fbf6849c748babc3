/* Save and Save As, with the questions that may come up on the way.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <glib/gi18n.h>

#include "core/error.h"
#include "ui/document/file-actions-private.h"
#include "ui/document/recent.h"

static void write_as_utf8 (B32FileActions *self);

static void
write_target (B32FileActions *self, const B32TextFormat *format)
{
  static const B32FileAnswer after_loss[] = {
    { "cancel", N_ ("_Cancel") },
    { "utf-8", N_ ("Save as _UTF-8"), write_as_utf8, ADW_RESPONSE_SUGGESTED },
    { NULL },
  };
  static const B32FileAnswer after_failure[] = {
    { "cancel", N_ ("_Cancel") },
    { "save-as", N_ ("Save _As…"), b32_file_actions_save_as, ADW_RESPONSE_SUGGESTED },
    { NULL },
  };
  g_autoptr (GError) error = NULL;

  if (b32_document_save (self->document, self->target, format, &error))
    {
      b32_recent_add (self->target);
      b32_file_actions_end (self, TRUE);
    }
  else if (g_error_matches (error, B32_ERROR, B32_ERROR_LOSSY_ENCODING))
    b32_file_actions_ask (self, after_loss, _ ("Change the Encoding?"), "%s\n\n%s", error->message,
                          _ ("UTF-8 can hold every character."));
  else
    b32_file_actions_ask (self, after_failure, _ ("Could Not Save the File"), "%s", error->message);
}

static void
write_as_utf8 (B32FileActions *self)
{
  B32TextFormat format = *b32_document_get_format (self->document);

  format.encoding = B32_ENCODING_UTF8;
  write_target (self, &format);
}

static void
write_as_before (B32FileActions *self)
{
  write_target (self, b32_document_get_format (self->document));
}

static void
write_chosen (B32FileActions *self)
{
  b32_file_actions_complete_target (self,
                                    b32_document_get_machine (self->document)->source_extension);
  write_as_before (self);
}

static gboolean
has_source_file (B32Document *document)
{
  return b32_document_get_file (document) != NULL && !b32_document_is_disassembly (document);
}

void
b32_file_actions_save_as (B32FileActions *self)
{
  const char *extension = b32_document_get_machine (self->document)->source_extension;
  g_autofree char *name = has_source_file (self->document)
                              ? g_strdup (b32_document_get_title (self->document))
                              : b32_document_propose_name (self->document, extension);

  b32_file_actions_choose_target (self, _ ("Save As"), name, write_chosen);
}

void
b32_file_actions_save (B32FileActions *self)
{
  static const B32FileAnswer answers[] = {
    { "cancel", N_ ("_Cancel") },
    { "save-as", N_ ("Save _As…"), b32_file_actions_save_as },
    { "replace", N_ ("_Replace"), write_as_before, ADW_RESPONSE_DESTRUCTIVE },
    { NULL },
  };

  if (!has_source_file (self->document))
    {
      b32_file_actions_save_as (self);
      return;
    }

  g_set_object (&self->target, b32_document_get_file (self->document));
  if (b32_document_check_disk (self->document) == B32_DISK_CHANGED)
    b32_file_actions_ask (self, answers, _ ("Replace the Changed File?"),
                          _ ("Another program has changed “%s”. Saving replaces its changes."),
                          b32_document_get_title (self->document));
  else
    write_as_before (self);
}
