/* Writes source that assembles back to the bytes of an executable.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/b32/disassembler.h"

#include "core/cp437.h"
#include "machines/b32/control-flow.h"

#include <glib/gi18n.h>
#include <string.h>

#define INDENT "        "
#define SHORTEST_TEXT 4
#define SHORTEST_RESERVATION 8
#define CHARACTERS_PER_LINE 48
#define BYTES_PER_LINE 8
#define NAME_SIZE 16

typedef struct
{
  B32Program *program;
  Flow *flow;
  GString *source;
  guint line;
  B32Symbol *data_label; /* The data label whose size is being counted. */
} Writer;

static void
end_line (Writer *self)
{
  g_string_append_c (self->source, '\n');
  self->line++;
}

static void
end_statement (Writer *self, guint offset, guint size, gboolean is_code)
{
  B32Line line = { self->line, self->program->origin + offset, size, is_code };

  b32_program_add_line (self->program, &line);
  end_line (self);
}

/* Defines a symbol and writes its name. Returns NULL, and writes nothing, if it is defined
 * already. */
static B32Symbol *
define (Writer *self, const char *name, B32SymbolKind kind, guint value)
{
  B32Symbol *symbol = b32_program_add_symbol (self->program, name, strlen (name), kind, value);

  if (symbol != NULL)
    {
      symbol->definition = (B32Range){ self->line, 0, (guint) strlen (name) };
      g_string_append (self->source, name);
    }
  return symbol;
}

/* The label for @offset; inside an instruction, its label plus the distance. */
static void
name_offset (const Writer *self, guint offset, char name[NAME_SIZE])
{
  const FlowByte *bytes = self->flow->bytes;
  guint start = offset;
  guint address;

  while (bytes[start].role == ROLE_OPERAND)
    start--;

  address = self->program->origin + start;
  if (address == self->program->entry)
    g_strlcpy (name, "Start", NAME_SIZE);
  else
    g_snprintf (name, NAME_SIZE, "%s%04X", bytes[start].role == ROLE_DATA ? "Data" : "L", address);

  if (start != offset)
    g_snprintf (name + strlen (name), NAME_SIZE - strlen (name), "+%u", offset - start);
}

/* Variables outside the program get names, since a load from a bare number draws a warning. */
static gboolean
name_variable (const Writer *self, const Encoded *encoded, char name[NAME_SIZE])
{
  if (b32_opcodes[encoded->opcode].form != FORM_MEMORY || encoded->selector != MODE_ADDRESS ||
      encoded->value >= KEYBOARD_CLEAR || b32_flow_is_reference (self->flow, encoded))
    return FALSE;

  g_snprintf (name, NAME_SIZE, "Mem%04X", encoded->value);
  return TRUE;
}

static void
write_variables (Writer *self)
{
  for (guint offset = 0; offset < self->flow->length; offset++)
    {
      Encoded encoded;
      char name[NAME_SIZE];

      if (self->flow->bytes[offset].role == ROLE_OPCODE &&
          b32_flow_read (self->flow, offset, &encoded) && name_variable (self, &encoded, name) &&
          define (self, name, B32_SYMBOL_CONSTANT, encoded.value) != NULL)
        {
          g_string_append_printf (self->source, " EQU $%04X", encoded.value);
          end_line (self);
        }
    }
}

static void
write_label (Writer *self, guint offset)
{
  const FlowByte *bytes = self->flow->bytes + offset;
  gboolean is_data = bytes[0].role == ROLE_DATA;
  gboolean is_needed = bytes[0].is_referenced;
  B32Symbol *symbol;
  char name[NAME_SIZE];

  for (guint i = 1; offset + i < self->flow->length && bytes[i].role == ROLE_OPERAND; i++)
    is_needed |= bytes[i].is_referenced;
  if (!is_data)
    self->data_label = NULL;
  if (!is_needed)
    return;

  name_offset (self, offset, name);
  symbol = define (self, name, is_data ? B32_SYMBOL_DATA : B32_SYMBOL_CODE,
                   self->program->origin + offset);
  self->data_label = is_data ? symbol : NULL;
  g_string_append_c (self->source, ':');
  end_line (self);
}

static guint
write_instruction (Writer *self, guint offset)
{
  Encoded encoded;
  char name[NAME_SIZE];
  gboolean is_named = TRUE;

  b32_flow_read (self->flow, offset, &encoded);
  if (b32_flow_is_reference (self->flow, &encoded))
    name_offset (self, encoded.value - self->program->origin, name);
  else
    is_named = name_variable (self, &encoded, name);

  b32_encoded_format (&encoded, is_named ? name : NULL, self->source);
  return b32_encoded_size (&encoded);
}

/* How many bytes from @offset on, up to @limit, are data that no label divides. */
static guint
count_data (const Writer *self, guint offset, guint limit, gboolean (*accepts) (guint8 byte))
{
  const FlowByte *bytes = self->flow->bytes + offset;
  guint count = 0;

  while (count < limit && bytes[count].role == ROLE_DATA &&
         (count == 0 || !bytes[count].is_referenced) &&
         (accepts == NULL || accepts (self->program->image->data[offset + count])))
    count++;
  return count;
}

static gboolean
is_zero (guint8 byte)
{
  return byte == 0;
}

static gboolean
is_ascii_text (guint8 byte)
{
  return g_ascii_isprint (byte);
}

static gboolean
is_text (guint8 byte)
{
  return is_ascii_text (byte) || byte == '\n' || byte == '\t' || (byte >= 0x80 && byte < 0xFF);
}

/* The length of the text at @offset, or 0. Accents and box characters may be part of a text, but
 * most of it must be ASCII, or any table of numbers would pass. */
static guint
count_text (const Writer *self, guint offset)
{
  const guint8 *data = self->program->image->data + offset;
  guint length = count_data (self, offset, CHARACTERS_PER_LINE, is_text);
  guint n_ascii = 0;
  gboolean is_terminated =
      count_data (self, offset, length + 1, NULL) > length && data[length] == 0;
  gboolean is_labelled = self->flow->bytes[offset].is_referenced;

  for (guint i = 0; i < length; i++)
    n_ascii += is_ascii_text (data[i]) ? 1 : 0;
  if (n_ascii * 3 < length * 2)
    length = n_ascii = count_data (self, offset, length, is_ascii_text);
  else if (is_terminated && is_labelled && n_ascii >= 2)
    return length;
  return n_ascii >= SHORTEST_TEXT ? length : 0;
}

static void
write_text (GString *source, const guint8 *data, guint length)
{
  g_string_append (source, "STR \"");
  for (guint i = 0; i < length; i++)
    if (data[i] == '"' || data[i] == '\\')
      g_string_append_printf (source, "\\%c", data[i]);
    else if (data[i] == '\n' || data[i] == '\t')
      g_string_append (source, data[i] == '\n' ? "\\n" : "\\t");
    else
      g_string_append_unichar (source, b32_cp437_to_unicode (data[i]));
  g_string_append_c (source, '"');
}

static gboolean
starts_reservation (const Writer *self, guint offset)
{
  return count_data (self, offset, SHORTEST_RESERVATION, is_zero) == SHORTEST_RESERVATION;
}

static guint
write_data (Writer *self, guint offset)
{
  const guint8 *data = self->program->image->data + offset;
  guint size = count_text (self, offset);
  guint limit = count_data (self, offset, BYTES_PER_LINE, NULL);

  if (size > 0)
    write_text (self->source, data, size);
  else if (starts_reservation (self, offset))
    {
      size = count_data (self, offset, G_MAXUINT16, is_zero);
      g_string_append_printf (self->source, "RMB %u", size);
    }
  else
    {
      g_string_append_printf (self->source, "CHR $%02X", data[size++]);
      while (size < limit && count_text (self, offset + size) == 0 &&
             !starts_reservation (self, offset + size))
        g_string_append_printf (self->source, ", $%02X", data[size++]);
    }

  if (self->data_label != NULL)
    self->data_label->size += size;
  return size;
}

static void
write_end (Writer *self)
{
  char name[NAME_SIZE];
  guint entry;

  if (b32_flow_find_offset (self->flow, self->program->entry, &entry))
    name_offset (self, entry, name);
  else
    g_snprintf (name, sizeof name, "$%04X", self->program->entry);

  write_label (self, self->flow->length);
  g_string_append_printf (self->source, INDENT "END %s", name);
  if (self->flow->has_end)
    end_statement (self, self->flow->length, 1, TRUE);
  else
    g_string_append_printf (self->source, " ; %s\n", _ ("adds a $04 that the file does not have"));
}

void
b32_disassembler_write (B32Program *program, GString *source)
{
  g_autofree Flow *flow = b32_flow_new (program);
  Writer writer = { program, flow, source };
  guint size;

  for (gsize i = 0; i < source->len; i++)
    writer.line += source->str[i] == '\n' ? 1 : 0;

  write_variables (&writer);
  g_string_append_printf (source, INDENT "ORG $%04X", program->origin);
  end_line (&writer);

  for (guint offset = 0; offset < flow->length; offset += size)
    {
      gboolean is_code = flow->bytes[offset].role == ROLE_OPCODE;

      write_label (&writer, offset);
      g_string_append (source, INDENT);
      size = is_code ? write_instruction (&writer, offset) : write_data (&writer, offset);
      end_statement (&writer, offset, size, is_code);
    }
  write_end (&writer);
}
