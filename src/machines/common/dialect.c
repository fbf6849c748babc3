/* Rewrites a statement from another assembly language in a machine's own.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "machines/common/dialect.h"

#include "core/machine.h"
#include "core/number.h"
#include "machines/common/lexer.h"

#include <glib/gi18n.h>

/* In bytes. A statement with longer operands gets the machine's mnemonics, but no fix. */
#define MAX_TRANSLATED 1000

#define KIND_UNKNOWN '?'

typedef struct
{
  char kind; /* See B32Spelling. */
  char *text;
} Operand;

typedef struct
{
  const B32Dialect *dialect;
  B32ForeignWord word;
  GArray *operands; /* Operand */
  gboolean assumes_accumulator;
} Translation;

static void
operand_clear (gpointer operand)
{
  g_free (((Operand *) operand)->text);
}

static void
translation_clear (Translation *self)
{
  g_clear_pointer (&self->operands, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Translation, translation_clear)

static gboolean
takes_target (B32Intent intent)
{
  return intent >= B32_INTENT_CALL && intent <= B32_INTENT_JUMP_IF_NO_OVERFLOW;
}

/* The first of @characters in @text that is not in quotes, or the end of @text. */
static const char *
find_unquoted (B32Slice text, const char *characters)
{
  char quote = '\0';

  for (const char *at = text.start; at < text.end; at++)
    if (quote != '\0')
      {
        quote = *at == quote ? '\0' : quote;
        at += *at == '\\' && at + 1 < text.end ? 1 : 0;
      }
    else if (*at == '"' || *at == '\'')
      quote = *at;
    else if (strchr (characters, *at) != NULL)
      return at;
  return text.end;
}

/* Removes the first operand from @rest, and returns it. */
static B32Slice
take_operand (B32Slice *rest, const char *separators)
{
  B32Slice operand = { rest->start, find_unquoted (*rest, separators) };

  *rest = b32_lex_trim ((B32Slice){ MIN (operand.end + 1, rest->end), rest->end });
  return b32_lex_trim (operand);
}

static const B32DialectRegister *
find_register (const B32Dialect *dialect, B32Slice word)
{
  for (const B32DialectRegister *reg = dialect->registers; reg->names != NULL; reg++)
    {
      g_auto (GStrv) names = g_strsplit (reg->names, " ", 0);

      for (char **name = names; *name != NULL; name++)
        if (b32_slice_equals (word, *name))
          return reg;
    }
  return NULL;
}

/* @text in the machine's own notation, or NULL if it is not a single number. */
static char *
translate_number (const B32Dialect *dialect, B32Slice text)
{
  gsize length = b32_slice_length (text);
  gboolean is_character = length == 3 && text.start[0] == '\'' && text.start[2] == '\'';
  gboolean is_negative = dialect->radix != 16 && b32_slice_has_prefix (text, "-");
  B32Slice digits = { text.start + (is_negative ? 1 : 0), text.end };
  g_autofree char *respelt = NULL;
  gint64 value;

  if (is_character)
    value = (guchar) text.start[1];
  else if (b32_lex_foreign_number (digits, &value) == 0 || value > G_MAXINT32)
    return NULL;

  if (dialect->radix != 0)
    return g_strdup_printf (dialect->radix == 16 ? "%X" : "%d",
                            (int) (is_negative ? -value : value));
  if (is_character)
    return b32_slice_dup (text);

  respelt = b32_number_respell (digits.start, b32_slice_length (digits));
  return g_strconcat (is_negative ? "-" : "", respelt, NULL);
}

/* Whether @text can be kept as it is, as a label or an expression. */
static gboolean
is_symbolic (B32Slice text)
{
  return !b32_slice_is_empty (text) && find_unquoted (text, "[],?#") == text.end &&
         !b32_foreign_word_is_register (b32_lex_word (text, "+-"));
}

static Operand
read_value (const B32Dialect *dialect, B32Slice text)
{
  char *number = translate_number (dialect, text);

  if (number != NULL)
    return (Operand){ '#', number };
  return (Operand){ is_symbolic (text) ? '=' : KIND_UNKNOWN, b32_slice_dup (text) };
}

static Operand
read_address (const B32Dialect *dialect, B32Slice text)
{
  g_autofree char *number = translate_number (dialect, text);

  if (number != NULL)
    return (Operand){ 'm', g_strconcat (dialect->address_prefix, number, NULL) };
  return (Operand){ is_symbolic (text) ? 'm' : KIND_UNKNOWN, b32_slice_dup (text) };
}

/* Reads what is inside the brackets of [X], (IX+4), [Table+X] or [Total]. */
static Operand
read_indirect (const B32Dialect *dialect, B32Slice text)
{
  const char *sign = find_unquoted (text, "+-");
  B32Slice left = b32_lex_trim ((B32Slice){ text.start, sign });
  B32Slice right = b32_lex_trim ((B32Slice){ MIN (sign + 1, text.end), text.end });
  const B32DialectRegister *base = find_register (dialect, left);
  g_autofree char *distance = NULL;
  Operand offset;

  if (base != NULL && sign == text.end)
    return (Operand){ base->kind == 'i' ? 'p' : KIND_UNKNOWN, g_strdup (base->own) };

  if (base == NULL && *sign == '+' && (base = find_register (dialect, right)) != NULL)
    right = left;
  if (base == NULL)
    return read_address (dialect, text);

  offset = read_value (dialect, right);
  distance = offset.text;
  return (Operand){ base->kind == 'i' && offset.kind != KIND_UNKNOWN ? 'x' : KIND_UNKNOWN,
                    g_strconcat (*sign == '-' ? "-" : "", distance, ",", base->own, NULL) };
}

/* @is_alone tells the 6502's CMP $20, which reads memory, from the x86's CMP AL,$20. */
static Operand
read_bare (const Translation *self, B32Slice text, gboolean is_alone)
{
  Operand value;

  if (self->word.bare == B32_BARE_IS_ADDRESS)
    return read_address (self->dialect, text);

  value = read_value (self->dialect, text);
  if (self->word.bare == B32_BARE_IS_UNCLEAR &&
      (value.kind != '#' || (is_alone && *text.start == '$')))
    value.kind = KIND_UNKNOWN;
  return value;
}

static Operand
read_operand (const Translation *self, B32Slice text, gboolean is_alone)
{
  const B32Dialect *dialect = self->dialect;
  const B32DialectRegister *reg = find_register (dialect, text);
  B32Slice after_first = { MIN (text.start + 1, text.end), text.end };
  gint64 value;

  if (reg != NULL)
    return (Operand){ reg->kind, g_strdup (reg->own) };

  /* On a hexadecimal machine, #10 and &10 are in its own notation already. */
  if (dialect->radix == 16 && b32_slice_has_prefix (text, "#") &&
      b32_lex_digits (after_first, 16, &value))
    return (Operand){ '#', b32_slice_dup (after_first) };
  if (dialect->radix == 16 && b32_slice_has_prefix (text, "&"))
    return read_address (dialect, text);
  if (b32_slice_has_prefix (text, "#"))
    return read_value (dialect, after_first);

  if (b32_slice_length (text) > 2 &&
      ((*text.start == '[' && text.end[-1] == ']') || (*text.start == '(' && text.end[-1] == ')')))
    return read_indirect (dialect, b32_lex_trim ((B32Slice){ text.start + 1, text.end - 1 }));
  if (find_unquoted (text, ",") < text.end)
    return (Operand){ find_unquoted (text, "([") == text.end ? 'x' : KIND_UNKNOWN,
                      b32_slice_dup (text) };
  return read_bare (self, text, is_alone);
}

static void
add_operand (Translation *self, Operand operand)
{
  g_array_append_val (self->operands, operand);
}

static void
read_operands (Translation *self, B32Slice rest)
{
  const B32ForeignWord *word = &self->word;
  const char *separators = find_unquoted (rest, ",") < rest.end ? "," : " \t";

  /* Where the word names the register, a comma belongs to the one operand, as in LDAA 4,X. */
  if (word->first != NULL || (self->dialect->radix == 0 && *separators != ','))
    separators = "";

  if (word->first != NULL)
    add_operand (self, read_operand (self, b32_slice_from_string (word->first), FALSE));
  while (!b32_slice_is_empty (rest))
    {
      B32Slice text = take_operand (&rest, separators);

      add_operand (self, read_operand (self, text, self->operands->len == 0));
    }
  if (word->second != NULL)
    add_operand (self, read_operand (self, b32_slice_from_string (word->second), FALSE));

  /* The x86 writes the distance, as in SHL AL,1. */
  if (word->intent >= B32_INTENT_SHIFT_LEFT && word->intent <= B32_INTENT_ROTATE_RIGHT &&
      self->operands->len == 2 &&
      g_str_equal (g_array_index (self->operands, Operand, 1).text, "1"))
    g_array_set_size (self->operands, 1);
}

static void
read_target (Translation *self, B32Slice rest)
{
  const B32Dialect *dialect = self->dialect;

  if (self->word.intent == B32_INTENT_JUMP && find_unquoted (rest, ",") < rest.end)
    self->word.intent = b32_foreign_word_find_condition (take_operand (&rest, ","));
  if (b32_slice_has_prefix (rest, "#"))
    rest.start++;

  /* Brackets and registers make a jump indirect, but a label may be called L or Di. */
  if (b32_slice_has_prefix (rest, "(") || find_register (dialect, rest) != NULL)
    add_operand (self, (Operand){ KIND_UNKNOWN });
  else if (b32_foreign_word_is_register (rest))
    add_operand (self, (Operand){ 'm', b32_slice_dup (rest) });
  else
    add_operand (self, read_address (dialect, rest));
}

static void
read_list (Translation *self, B32Slice rest)
{
  GString *list = g_string_new (NULL);
  char kind = b32_slice_is_empty (rest) ? KIND_UNKNOWN : 'l';

  while (!b32_slice_is_empty (rest))
    {
      B32Slice item = take_operand (&rest, ",");
      gsize length = b32_slice_length (item);
      Operand value = read_value (self->dialect, item);

      g_string_append (list, list->len > 0 ? "," : "");
      if (length > 3 && *item.start == '\'' && item.end[-1] == '\'' &&
          strpbrk (value.text, "\"\\") == NULL)
        g_string_append_printf (list, "\"%.*s\"", (int) length - 2, item.start + 1);
      else if (value.kind != KIND_UNKNOWN && find_unquoted (item, "(/") == item.end)
        g_string_append (list, value.text);
      else
        kind = KIND_UNKNOWN;
      operand_clear (&value);
    }
  add_operand (self, (Operand){ kind, g_string_free (list, FALSE) });
}

static gboolean
operand_matches (const Translation *self, guint index, const char *kinds)
{
  if (index >= self->operands->len)
    return kinds == NULL || *kinds == '\0';
  return kinds != NULL &&
         strchr (kinds, g_array_index (self->operands, Operand, index).kind) != NULL;
}

static char *
fill_in (const Translation *self, const char *pattern)
{
  GString *text = g_string_new (NULL);

  for (const char *at = pattern; *at != '\0'; at++)
    if (*at == '{' || *at == '<')
      {
        const char *operand = g_array_index (self->operands, Operand, at[1] - '1').text;
        g_autofree char *lower = g_ascii_strdown (operand, -1);

        g_string_append (text, *at == '<' ? lower : operand);
        at += strlen ("1}");
      }
    else
      g_string_append_c (text, *at);
  return g_string_free (text, FALSE);
}

static const B32Spelling *
find_spelling (const Translation *self)
{
  for (const B32Spelling *row = self->dialect->spellings; row->text != NULL; row++)
    if (row->intent == self->word.intent && row->first != NULL && self->operands->len <= 2 &&
        operand_matches (self, 0, row->first) && operand_matches (self, 1, row->second))
      return row;
  return NULL;
}

/* Reads the statement into @self, and returns the row that spells it or NULL. */
static const B32Spelling *
match_statement (Translation *self, B32Slice rest)
{
  const B32Spelling *spelling;
  Operand accumulator;

  self->operands = g_array_new (FALSE, FALSE, sizeof (Operand));
  g_array_set_clear_func (self->operands, operand_clear);
  if (b32_slice_length (rest) > MAX_TRANSLATED)
    return NULL;

  if (takes_target (self->word.intent))
    read_target (self, rest);
  else if (self->word.intent >= B32_INTENT_BYTES)
    read_list (self, rest);
  else
    read_operands (self, rest);

  spelling = find_spelling (self);
  if (spelling != NULL || self->word.first != NULL || self->word.intent < B32_INTENT_ADD ||
      self->word.intent > B32_INTENT_ROTATE_RIGHT ||
      self->operands->len != (self->word.intent <= B32_INTENT_COMPARE ? 1 : 0))
    return spelling;

  accumulator = read_operand (self, b32_slice_from_string ("A"), FALSE);
  g_array_prepend_val (self->operands, accumulator);
  self->assumes_accumulator = TRUE;
  return find_spelling (self);
}

char *
b32_dialect_translate (const B32Dialect *self, B32Slice word, B32Slice operands)
{
  g_auto (Translation) translation = { self };
  const B32Spelling *spelling;

  if (!b32_foreign_word_find (word, &translation.word))
    return NULL;

  spelling = match_statement (&translation, b32_lex_trim (operands));
  return spelling != NULL ? fill_in (&translation, spelling->text) : NULL;
}

static void
report_translation (const Translation *self, B32Assembly *assembly, const B32Spelling *spelling,
                    B32Slice word, B32Slice statement)
{
  const char *machine = assembly->program->machine->name;
  const char *quoted = b32_assembly_quote (assembly, word);
  g_autofree char *text = fill_in (self, spelling->text);
  const char *shown = b32_assembly_quote (assembly, b32_slice_from_string (text));
  g_autofree char *message = g_strdup_printf (
      self->assumes_accumulator
          /* Translators: a mnemonic, the name of a machine, and a line of source. */
          ? _ ("“%s” is not an instruction; %s writes this as “%s”, or with another register")
          /* Translators: a mnemonic, the name of a machine, and a line of source. */
          : _ ("“%s” is not an instruction; %s writes this as “%s”"),
      quoted, machine, shown);
  B32Diagnostic *diagnostic =
      b32_assembly_error (assembly, word, "%s%s%s", message, spelling->note != NULL ? "; " : "",
                          spelling->note != NULL ? _ (spelling->note) : "");

  b32_assembly_offer_fix (assembly, diagnostic, NULL, statement, text);
}

static void
report_counterparts (const Translation *self, B32Assembly *assembly, B32Slice word)
{
  const char *machine = assembly->program->machine->name;
  const B32Spelling *row = self->dialect->spellings;
  g_autofree char *mnemonics = NULL;

  /* Use the intent's row that lists mnemonics, or else the mnemonic of its first row. */
  for (; row->text != NULL; row++)
    if (row->intent == self->word.intent && (row->first == NULL || mnemonics == NULL))
      {
        g_free (mnemonics);
        mnemonics = g_strndup (row->text, strcspn (row->text, row->first != NULL ? " " : ""));
      }

  if (mnemonics != NULL)
    /* Translators: a mnemonic, the name of a machine, and a list of its mnemonics. */
    b32_assembly_error (assembly, word, _ ("“%s” is not an instruction; %s does this with %s"),
                        b32_assembly_quote (assembly, word), machine, mnemonics);
  else
    /* Translators: a mnemonic, and the name of a machine. */
    b32_assembly_error (assembly, word,
                        _ ("“%s” belongs to another assembly language; %s has nothing like it"),
                        b32_assembly_quote (assembly, word), machine);
}

void
b32_dialect_report_unknown (const B32Dialect *self, B32Assembly *assembly, B32Slice word,
                            B32Slice operands)
{
  g_auto (Translation) translation = { self };
  const B32Spelling *spelling;

  if (assembly->program->n_errors >= B32_MAX_DIAGNOSTICS ||
      !b32_foreign_word_find (word, &translation.word))
    {
      b32_assembly_report_unknown_instruction (assembly, word);
      return;
    }

  operands = b32_lex_trim (operands);
  spelling = match_statement (&translation, operands);

  if (spelling != NULL)
    report_translation (
        &translation, assembly, spelling, word,
        (B32Slice){ word.start, b32_slice_is_empty (operands) ? word.end : operands.end });
  else
    report_counterparts (&translation, assembly, word);
}
