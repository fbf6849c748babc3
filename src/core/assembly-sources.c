/* Gets sources from the provider, splits them into lines, and finds where a slice lies in them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "core/assembly-private.h"
#include "core/text.h"

static gboolean
is_unusual_space (gunichar character)
{
  return g_unichar_isspace (character) || character == '\v' || character == 0xFEFF ||
         character == 0x2060 || (character >= 0x200B && character <= 0x200F);
}

/* Copies @text with a NUL for each line end and a blank for each unusual space. */
static void
split_lines (Buffer *self, const char *text)
{
  gsize max_lines = 1;
  char *to;
  B32Slice *lines;
  B32Slice line;

  for (const char *at = text; *at != '\0'; at++)
    max_lines += b32_text_measure_line_end (at) > 0 ? 1 : 0;

  self->public.lines = lines = g_new (B32Slice, max_lines);
  line.start = to = self->text = g_malloc (strlen (text) + 1);

  for (const char *from = text;;)
    {
      guchar byte = (guchar) *from;
      gunichar character;
      const char *next;

      if ((byte >= ' ' && byte < 0x80) || byte == '\t')
        {
          *to++ = *from++;
          continue;
        }

      character = g_utf8_get_char (from);
      next = g_utf8_next_char (from);
      if (byte == '\0' || b32_text_measure_line_end (from) > 0)
        {
          line.end = to;
          *to++ = '\0';
          lines[self->public.n_lines++] = line;
          line.start = to;
          if (byte == '\0')
            return;
          next = from + b32_text_measure_line_end (from);
        }
      else if (is_unusual_space (character))
        *to++ = ' ';
      else
        to = mempcpy (to, from, (gsize) (next - from));
      from = next;
    }
}

static void
buffer_free (gpointer data)
{
  Buffer *self = data;

  g_free ((gpointer) self->public.lines);
  g_free (self->text);
  g_free (self->line_flags);
  g_free (self);
}

/* For g_tree_search(): on which side of @buffer the character at @place is. */
static int
locate_in_buffer (gconstpointer buffer, gconstpointer place)
{
  const B32Lines *lines = &((const Buffer *) buffer)->public;

  if ((guintptr) place < (guintptr) lines->lines[0].start)
    return -1;
  return (guintptr) place > (guintptr) lines->lines[lines->n_lines - 1].end;
}

static int
compare_buffers (gconstpointer a, gconstpointer b, gpointer unused)
{
  return locate_in_buffer (b, ((const Buffer *) a)->text);
}

static Buffer *
add_buffer (Assembly *self, const B32Source *source, guint first_line, const char *text)
{
  Buffer *buffer = g_new0 (Buffer, 1);

  buffer->source = source;
  buffer->first_line = first_line;
  split_lines (buffer, text);
  buffer->line_flags = g_new0 (guint8, buffer->public.n_lines);
  g_tree_insert (self->buffers, buffer, buffer);
  return buffer;
}

static void
move_to_line (Assembly *self, Buffer *buffer, guint line)
{
  self->buffer = buffer;
  self->place = buffer->public.lines[line].start;
  self->place_line = line;
  self->place_column = 0;
}

static gboolean
is_on_line (const Buffer *buffer, guint line, const char *place)
{
  return line < buffer->public.n_lines &&
         (guintptr) place >= (guintptr) buffer->public.lines[line].start &&
         (guintptr) place <= (guintptr) buffer->public.lines[line].end;
}

/* Sets the assembly's buffer and place_line to those of @place. */
static void
locate (Assembly *self, const char *place)
{
  Buffer *buffer = self->buffer;
  guint low = 0;

  /* Assemblers mostly go from one line to the next. */
  if (is_on_line (buffer, self->place_line, place))
    return;
  if (is_on_line (buffer, self->place_line + 1, place))
    {
      move_to_line (self, buffer, self->place_line + 1);
      return;
    }

  buffer = g_tree_search (self->buffers, locate_in_buffer, place);
  g_return_if_fail (buffer != NULL);

  for (guint high = buffer->public.n_lines - 1; low < high;)
    {
      guint middle = low + (high - low) / 2;

      if (buffer->public.lines[middle].end < place)
        low = middle + 1;
      else
        high = middle;
    }
  move_to_line (self, buffer, low);
}

static guint
count_characters (const char *start, const char *end)
{
  guint count = 0;

  for (; start < end; start++)
    count += (*start & 0xC0) != 0x80 ? 1 : 0;

  return count;
}

B32Range
b32_assembly_find_range (Assembly *self, B32Slice where)
{
  const Buffer *buffer;
  const char *line_end;

  locate (self, where.start);
  buffer = self->buffer;
  line_end = buffer->public.lines[self->place_line].end;

  self->place_column += count_characters (self->place, where.start);
  self->place_column -= count_characters (where.start, self->place);
  self->place = where.start;

  return (B32Range){ buffer->first_line + self->place_line, self->place_column,
                     count_characters (where.start, MIN (where.end, line_end)),
                     buffer->source->index };
}

void
b32_assembly_flag_line (Assembly *self, const char *place, guint flags)
{
  locate (self, place);
  self->buffer->line_flags[self->place_line] |= flags;
}

void
b32_assembly_add_line (B32Assembly *self, B32Slice where, guint32 address, guint32 size,
                       gboolean is_code)
{
  Assembly *assembly = (Assembly *) self;
  const GArray *lines = self->program->lines;
  const B32Line *last = lines->len > 0 ? &g_array_index (lines, B32Line, lines->len - 1) : NULL;
  B32Line line = { 0, address, size, is_code };

  locate (assembly, where.start);
  line.line = assembly->buffer->first_line + assembly->place_line;
  line.source = assembly->buffer->source->index;
  if (last == NULL || last->line != line.line || last->source != line.source)
    b32_program_add_line (self->program, &line);
}

void
b32_assembly_open_main (Assembly *self, const char *name)
{
  B32Source *source = g_ptr_array_index (self->public.program->sources, B32_MAIN_SOURCE);
  g_autoptr (GError) error = NULL;

  source->text = self->provider->read (self->provider->data, name, NULL, &source->name, &error);
  if (source->text == NULL)
    {
      source->name = g_strdup (name);
      source->text = g_strdup ("");
    }

  self->buffers = g_tree_new_full (compare_buffers, NULL, NULL, buffer_free);
  move_to_line (self, add_buffer (self, source, 0, source->text), 0);
  self->public.lines = self->buffer->public.lines;
  self->public.n_lines = self->buffer->public.n_lines;
  if (error != NULL)
    b32_assembly_error (&self->public, self->public.lines[0], "%s", error->message);
}

const B32Lines *
b32_assembly_include (B32Assembly *self, B32Slice where, const char *request)
{
  Assembly *assembly = (Assembly *) self;
  const B32SourceProvider *provider = assembly->provider;
  B32Range origin = b32_assembly_find_range (assembly, where);
  g_autoptr (GError) error = NULL;
  char *name = NULL;
  char *text = provider->read (provider->data, request,
                               b32_program_get_file (self->program, origin.source), &name, &error);
  B32Source *source;

  if (text == NULL)
    {
      b32_assembly_error (self, where, "%s", error->message);
      return NULL;
    }

  source = b32_program_add_source (self->program, origin);
  source->name = name;
  source->text = text;
  return &add_buffer (assembly, source, 0, text)->public;
}

const B32Lines *
b32_assembly_expand (B32Assembly *self, B32Slice where, B32Slice body, const char *text)
{
  Assembly *assembly = (Assembly *) self;
  B32Range start = b32_assembly_find_range (assembly, body);
  B32Source *source =
      b32_program_add_source (self->program, b32_assembly_find_range (assembly, where));

  source->file = b32_program_get_file (self->program, start.source)->index;
  return &add_buffer (assembly, source, start.line, text)->public;
}

static gboolean
add_to_score (gpointer key, gpointer value, gpointer data)
{
  const Buffer *buffer = value;
  const B32Assembly *assembly = data;

  for (guint i = 0; i < buffer->public.n_lines; i++)
    if ((buffer->line_flags[i] & LINE_HAS_INSTRUCTION) != 0)
      assembly->program->match_score +=
          (buffer->line_flags[i] & LINE_HAS_ERROR) == 0 || assembly->has_signature ? 2 : 1;
  return FALSE;
}

void
b32_assembly_close_sources (Assembly *self)
{
  g_tree_foreach (self->buffers, add_to_score, &self->public);
  g_clear_pointer (&self->buffers, g_tree_unref);
}
