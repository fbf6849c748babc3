/* Says in words what a piece of a program is.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/describe.h"

#include <glib/gi18n.h>

#include "core/cp437.h"
#include "core/screen.h"
#include "ui/editor/source-text.h"

#define MAX_BYTES_SHOWN 12

G_GNUC_PRINTF (2, 3)
static void
add_line (GString *text, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_string_append_vprintf (text, format, arguments);
  va_end (arguments);
  g_string_append_c (text, '\n');
}

static void
describe_bytes (GString *text, const B32Program *program, guint line_number)
{
  const B32Line *line = b32_program_get_line (program, B32_MAIN_SOURCE, line_number);
  g_autoptr (GString) list = g_string_new (NULL);
  g_autofree char *address = NULL;
  const guint8 *bytes;
  gsize size = 0;

  if (line == NULL)
    return;

  address = b32_machine_format_address (program->machine, line->address);
  /* The bytes of a program with errors may be only placeholders. */
  bytes = program->n_errors == 0 ? b32_program_get_line_bytes (program, line, &size) : NULL;
  if (bytes == NULL || size == 0)
    {
      add_line (text, _ ("Address: %s"), address);
      return;
    }

  for (gsize i = 0; i < MIN (size, MAX_BYTES_SHOWN); i++)
    g_string_append_printf (list, "%s%02X", i > 0 ? " " : "", bytes[i]);
  if (size > MAX_BYTES_SHOWN)
    g_string_append (list, " …");
  /* Translators: a count, an address and the bytes, as in "2 bytes at $1000: 01 41". */
  add_line (text, ngettext ("%u byte at %s: %s", "%u bytes at %s: %s", size), (guint) size, address,
            list->str);
}

static void
describe_instruction (GString *text, const B32Machine *machine, const B32Instruction *instruction)
{
  gboolean has_flags = FALSE;

  for (guint i = 0; i < machine->n_registers; i++)
    has_flags = has_flags || machine->registers[i].flags != NULL;

  add_line (text, "%s%s%s", instruction->mnemonic, *instruction->operands != '\0' ? "  " : "",
            instruction->operands);
  add_line (text, "%s", _ (instruction->summary));
  if (instruction->flags != NULL)
    add_line (text, _ ("Flags: %s"), _ (instruction->flags));
  else if (has_flags && !instruction->is_directive)
    add_line (text, "%s", _ ("The flags stay as they are"));
}

static void
describe_screen_address (GString *text, const B32Machine *machine, gint64 address)
{
  guint screen;
  guint offset;
  guint row;
  guint column;

  if (!b32_machine_find_screen (machine, address, &screen, &offset))
    return;

  row = offset / 2 / B32_SCREEN_COLUMNS;
  column = offset / 2 % B32_SCREEN_COLUMNS;
  /* Translators: %s is "Screen" or "Second screen". */
  add_line (text,
            offset % 2 == 0 ? _ ("%s: the character at row %u, column %u")
                            : _ ("%s: the colours at row %u, column %u"),
            screen == 0 ? _ ("Screen") : _ ("Second screen"), row, column);
}

/* The narrowest usual width that holds @number. A negative one is shown as the machine keeps it. */
static guint
choose_bits (const B32Machine *machine, gint64 number)
{
  guint bits = number < 0 ? machine->cell_bits : 8;

  while (bits < 64 && (number >= (G_GINT64_CONSTANT (1) << bits) ||
                       number < -(G_GINT64_CONSTANT (1) << (bits - 1))))
    bits *= 2;
  return bits;
}

static void
describe_number (GString *text, const B32Machine *machine, gint64 number)
{
  guint bits = choose_bits (machine, number);
  guint64 pattern = (guint64) number & (G_MAXUINT64 >> (64 - bits));
  g_autofree char *decimal = g_strdup_printf ("%" G_GINT64_FORMAT, number);
  g_autofree char *hex = g_strdup_printf ("%s%0*" G_GINT64_MODIFIER "X",
                                          machine->hex_prefix != NULL ? machine->hex_prefix : "",
                                          (int) bits / 4, pattern);
  g_autoptr (GString) binary = g_string_new (NULL);
  gboolean has_screen = machine->console == B32_CONSOLE_SCREEN;

  for (guint bit = bits; bit-- > 0;)
    g_string_append_printf (binary, "%u%s", (guint) (pattern >> bit & 1),
                            bit % 4 == 0 && bit > 0 ? " " : "");

  add_line (text, _ ("Hex: %s"), hex);
  add_line (text, _ ("Decimal: %s"), decimal);
  add_line (text, _ ("Binary: %s"), binary->str);
  if (has_screen ? number > 0 && number < 255 : number >= ' ' && number <= '~')
    {
      char character[8] = "";

      g_unichar_to_utf8 (b32_cp437_to_unicode ((guint8) number), character);
      add_line (text, _ ("Character: “%s”"), character);
    }
  describe_screen_address (text, machine, number);
}

char *
b32_describe_symbol (const B32Machine *machine, const B32Symbol *symbol)
{
  g_autofree char *address = NULL;
  g_autofree char *value = NULL;

  g_return_val_if_fail (machine != NULL && symbol != NULL, NULL);

  address = b32_machine_format_address (machine, (guint32) symbol->value);
  value = g_strdup_printf ("%" G_GINT64_FORMAT, symbol->value);
  switch (symbol->kind)
    {
    case B32_SYMBOL_CODE:
      return g_strdup_printf (_ ("Label at %s"), address);
    case B32_SYMBOL_DATA:
      return g_strdup_printf (_ ("Data at %s"), address);
    case B32_SYMBOL_STRING:
      return g_strdup_printf (_ ("String number %s"), value);
    default:
      return g_strdup_printf (_ ("Constant with the value %s"), value);
    }
}

char *
b32_describe_attribute (guint8 attribute)
{
  /* Translators: the colour of a character, then the colour behind it. */
  return g_strdup_printf (_ ("%s on %s"),
                          b32_screen_color_name (B32_ATTRIBUTE_FOREGROUND (attribute)),
                          b32_screen_color_name (B32_ATTRIBUTE_BACKGROUND (attribute)));
}

static void
describe_name (GString *text, const B32Machine *machine, const B32Symbol *symbol)
{
  g_autofree char *meaning = b32_describe_symbol (machine, symbol);

  add_line (text, "%s\n%s", symbol->name, meaning);
  if (symbol->kind == B32_SYMBOL_CONSTANT)
    describe_number (text, machine, symbol->value);
  add_line (text, _ ("Defined on line %u"), symbol->definition.line + 1);
}

/* Appends a line for each fact, and nothing for a comment or a string. */
static void
describe_token (GString *text, const B32Program *program, const B32Token *token)
{
  if (token->kind == B32_TOKEN_INSTRUCTION)
    {
      describe_instruction (text, program->machine, token->instruction);
      describe_bytes (text, program, token->range.line);
    }
  else if (token->kind == B32_TOKEN_NUMBER)
    describe_number (text, program->machine, token->number);
  else if (token->kind != B32_TOKEN_TEXT)
    describe_name (text, program->machine, token->symbol);
}

char *
b32_describe_diagnostic (const B32Diagnostic *diagnostic)
{
  g_return_val_if_fail (diagnostic != NULL, NULL);

  return g_strdup_printf ("%s: %s",
                          diagnostic->severity == B32_SEVERITY_ERROR ? _ ("Error") : _ ("Warning"),
                          diagnostic->message);
}

char *
b32_describe_place (const B32Program *program, const GPtrArray *diagnostics, guint line,
                    guint column, const B32Token *token)
{
  GString *text;

  g_return_val_if_fail (program != NULL && diagnostics != NULL, NULL);

  text = g_string_new (NULL);
  for (guint i = 0; i < diagnostics->len; i++)
    {
      const B32Diagnostic *diagnostic = diagnostics->pdata[i];
      g_autofree char *message = NULL;

      if (diagnostic->range.line != line || !b32_range_touches (diagnostic->range, column))
        continue;

      message = b32_describe_diagnostic (diagnostic);
      add_line (text, "%s", message);
      if (diagnostic->fix_title != NULL)
        /* Translators: %s is what a fix does, such as "Change to “Loop”". */
        add_line (text, _ ("Fix (Ctrl+.): %s"), diagnostic->fix_title);
      g_string_append_c (text, '\n');
    }

  if (token != NULL)
    describe_token (text, program, token);
  return g_strchomp (g_string_free (text, FALSE));
}
