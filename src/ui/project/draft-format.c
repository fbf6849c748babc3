/* Writes and reads drafts. The text comes last and as it is, so that any editor can rescue it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/project/draft-format.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <string.h>

#include "core/error.h"

#define SIGNATURE "b32-studio-draft="

static const char *const encodings[] = {
  [B32_ENCODING_UTF8] = "utf-8",
  [B32_ENCODING_UTF16_LE] = "utf-16le",
  [B32_ENCODING_UTF16_BE] = "utf-16be",
  [B32_ENCODING_WINDOWS_1252] = "windows-1252",
  NULL,
};

static const char *const line_ends[] = {
  [B32_LINE_END_LF] = "lf",
  [B32_LINE_END_CRLF] = "crlf",
  [B32_LINE_END_CR] = "cr",
  NULL,
};

void
b32_draft_free (B32Draft *self)
{
  g_free (self->text);
  g_free (self->uri);
  g_free (self->name);
  g_free (self->checksum);
  g_free (self->machine);
  g_free (self);
}

static void
append_field (GString *out, const char *key, const char *value)
{
  if (value == NULL)
    return;

  g_string_append_printf (out, "%s=", key);
  g_string_append_uri_escaped (out, value, ":/ ", TRUE);
  g_string_append_c (out, '\n');
}

static void
append_flag (GString *out, const char *key, gboolean is_set)
{
  append_field (out, key, is_set ? "yes" : NULL);
}

GBytes *
b32_draft_serialize (const B32Draft *self)
{
  GString *out = g_string_new (SIGNATURE G_STRINGIFY (B32_DRAFT_VERSION) "\n");

  g_return_val_if_fail (self != NULL, NULL);

  append_field (out, "uri", self->uri);
  append_field (out, "name", self->name);
  append_field (out, "checksum", self->checksum);
  append_field (out, "machine", self->machine);
  append_flag (out, "follows-text", self->machine_is_guessed);
  append_flag (out, "disassembly", self->is_disassembly);
  append_field (out, "encoding", encodings[self->format.encoding]);
  append_field (out, "line-end", line_ends[self->format.line_end]);
  append_flag (out, "mark", self->format.has_bom);
  append_flag (out, "dos-end", self->format.has_dos_end);
  append_flag (out, "classic", self->options.classic);
  if (self->options.has_origin)
    g_string_append_printf (out, "origin=%u\n", self->options.origin);
  g_string_append_printf (out, "length=%zu\n\n", strlen (self->text));
  g_string_append (out, self->text);

  return g_string_free_to_bytes (out);
}

static gboolean
read_number (GHashTable *fields, const char *key, guint64 maximum, guint64 *number)
{
  const char *value = g_hash_table_lookup (fields, key);

  return value != NULL && g_ascii_string_to_unsigned (value, 10, 0, maximum, number, NULL);
}

/* The index of the field's value among @choices, or -1. */
static int
read_choice (GHashTable *fields, const char *key, const char *const *choices)
{
  for (int i = 0; choices[i] != NULL; i++)
    if (g_strcmp0 (g_hash_table_lookup (fields, key), choices[i]) == 0)
      return i;
  return -1;
}

static gboolean
read_flag (GHashTable *fields, const char *key)
{
  return g_strcmp0 (g_hash_table_lookup (fields, key), "yes") == 0;
}

static char *
read_string (GHashTable *fields, const char *key)
{
  return g_strdup (g_hash_table_lookup (fields, key));
}

static B32Draft *
read_fields (GHashTable *fields, const char *text)
{
  int encoding = read_choice (fields, "encoding", encodings);
  int line_end = read_choice (fields, "line-end", line_ends);
  gboolean has_origin = g_hash_table_contains (fields, "origin");
  guint64 origin = 0;
  guint64 length;
  B32Draft *self;

  if (encoding < 0 || line_end < 0 || !read_number (fields, "length", G_MAXSIZE, &length) ||
      length != strlen (text) ||
      (has_origin && !read_number (fields, "origin", G_MAXUINT32, &origin)))
    return NULL;

  self = g_new (B32Draft, 1);
  *self = (B32Draft){
    .text = g_strdup (text),
    .uri = read_string (fields, "uri"),
    .name = read_string (fields, "name"),
    .checksum = read_string (fields, "checksum"),
    .machine = read_string (fields, "machine"),
    .machine_is_guessed = read_flag (fields, "follows-text"),
    .is_disassembly = read_flag (fields, "disassembly"),
    .format = { (B32Encoding) encoding, (B32LineEnd) line_end, read_flag (fields, "mark"),
                read_flag (fields, "dos-end") },
    .options = { has_origin, (guint32) origin, read_flag (fields, "classic") },
  };
  return self;
}

static B32Draft *
read_draft (const char *contents)
{
  const char *gap = strstr (contents, "\n\n");
  g_autoptr (GHashTable) fields = NULL;

  if (gap != NULL)
    fields = g_uri_parse_params (contents, gap - contents, "\n", G_URI_PARAMS_NONE, NULL);
  return fields != NULL ? read_fields (fields, gap + 2) : NULL;
}

B32Draft *
b32_draft_parse (GBytes *bytes, GError **error)
{
  gsize size;
  const char *data;
  g_autofree char *contents = NULL;
  B32Draft *self = NULL;
  guint64 version = 0;

  g_return_val_if_fail (bytes != NULL, NULL);

  data = g_bytes_get_data (bytes, &size);
  contents = g_strndup (size > 0 ? data : "", size);
  if (g_str_has_prefix (contents, SIGNATURE))
    version = g_ascii_strtoull (contents + strlen (SIGNATURE), NULL, 10);

  if (version > B32_DRAFT_VERSION)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                           _ ("It was written by a newer version of B32 Studio."));
      return NULL;
    }

  if (version > 0 && g_utf8_validate_len (contents, size, NULL))
    self = read_draft (contents);
  if (self == NULL)
    g_set_error_literal (error, B32_ERROR, B32_ERROR_BAD_VALUE, _ ("It is damaged."));
  return self;
}
