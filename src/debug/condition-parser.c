/* Reads a breakpoint condition, by precedence climbing. Each parse function adds nodes, the last
 * of which is its result.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/error.h"
#include "core/number.h"
#include "core/suggest.h"
#include "debug/condition-private.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  const char *symbol;
  B32NodeKind kind;
  guint precedence;
} Operator;

/* Longer symbols come first, so that "<<" is not taken for "<". */
static const Operator operators[] = {
  { "||", B32_NODE_OR, 1 },
  { "&&", B32_NODE_AND, 2 },
  { "==", B32_NODE_EQUAL, 6 },
  { "!=", B32_NODE_NOT_EQUAL, 6 },
  { "<=", B32_NODE_LESS_OR_EQUAL, 7 },
  { ">=", B32_NODE_GREATER_OR_EQUAL, 7 },
  { "<<", B32_NODE_SHIFT_LEFT, 8 },
  { ">>", B32_NODE_SHIFT_RIGHT, 8 },
  { "|", B32_NODE_BIT_OR, 3 },
  { "^", B32_NODE_BIT_XOR, 4 },
  { "&", B32_NODE_BIT_AND, 5 },
  { "<", B32_NODE_LESS, 7 },
  { ">", B32_NODE_GREATER, 7 },
  { "+", B32_NODE_ADD, 9 },
  { "-", B32_NODE_SUBTRACT, 9 },
  { "*", B32_NODE_MULTIPLY, 10 },
  { "/", B32_NODE_DIVIDE, 10 },
  { "%", B32_NODE_REMAINDER, 10 },
};

/* Operators from other languages, each with the one that it means here. */
static const char *const operator_typos[][2] = {
  { "=<", "<=" }, { "=>", ">=" }, { "=", "==" },  { "<>", "!=" },  { "≠", "!=" },
  { "≤", "<=" },  { "≥", ">=" },  { "or", "||" }, { "and", "&&" },
};

typedef struct
{
  const B32Program *program;
  const char *text;
  const char *next;
  GArray *nodes;
  guint nesting;
  GError **error;
} Parser;

static gboolean fail (Parser *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

static gboolean
fail (Parser *self, const char *format, ...)
{
  g_autofree char *cause = NULL;
  va_list arguments;

  va_start (arguments, format);
  cause = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  /* Translators: %s is what is wrong at that place in a breakpoint's condition. */
  g_set_error (self->error, B32_ERROR, B32_ERROR_BAD_VALUE, _ ("Column %ld: %s"),
               g_utf8_pointer_to_offset (self->text, self->next) + 1, cause);
  return FALSE;
}

static char
peek (Parser *self)
{
  while (g_unichar_isspace (g_utf8_get_char (self->next)))
    self->next = g_utf8_next_char (self->next);
  return *self->next;
}

static const char *
skip_word (const char *text)
{
  while (*text == '_' || *text == '.' || g_unichar_isalnum (g_utf8_get_char (text)))
    text = g_utf8_next_char (text);
  return text;
}

/* The word that comes next, or else one character. */
static char *
copy_word (const Parser *self)
{
  const char *end = MAX (skip_word (self->next), g_utf8_next_char (self->next));

  return g_strndup (self->next, (gsize) (end - self->next));
}

static guint
last_node (const Parser *self)
{
  return self->nodes->len - 1;
}

static void
add_node (Parser *self, B32Node node)
{
  g_array_append_val (self->nodes, node);
}

static void
add_number (Parser *self, gint64 value)
{
  add_node (self, (B32Node){ B32_NODE_NUMBER, .value = value });
}

/* Combines the last node with a number. */
static void
apply_number (Parser *self, B32NodeKind kind, gint64 value)
{
  add_number (self, value);
  add_node (self, (B32Node){ kind, { last_node (self) - 1, last_node (self) } });
}

static gboolean
add_register (Parser *self, const char *name)
{
  int index = b32_machine_find_register (self->program->machine, name);

  if (index >= 0)
    add_node (self, (B32Node){ B32_NODE_REGISTER, .value = index });
  return index >= 0;
}

static gboolean
add_symbol (Parser *self, const char *name)
{
  const B32Symbol *symbol = b32_program_find_symbol (self->program, name);

  if (symbol != NULL)
    add_number (self, symbol->value);
  return symbol != NULL;
}

static gboolean
add_flag (Parser *self, const char *name)
{
  const B32Machine *machine = self->program->machine;

  for (guint i = 0; i < machine->n_registers; i++)
    for (const B32Flag *flag = machine->registers[i].flags; flag != NULL && flag->mask != 0; flag++)
      if (g_ascii_strcasecmp (flag->symbol, name) == 0)
        {
          add_node (self, (B32Node){ B32_NODE_REGISTER, .value = i });
          apply_number (self, B32_NODE_BIT_AND, flag->mask);
          apply_number (self, B32_NODE_NOT_EQUAL, 0);
          return TRUE;
        }
  return FALSE;
}

/* FE and A010 are numbers without their $, but Face is more likely a misspelt label. */
static gboolean
has_mixed_case (const char *name)
{
  return strpbrk (name, "ABCDEF") != NULL && strpbrk (name, "abcdef") != NULL;
}

static gboolean
fail_at_name (Parser *self, const char *name)
{
  const B32Program *program = self->program;
  g_autoptr (GStringChunk) names = g_string_chunk_new (64);
  g_autofree char *number = b32_number_respell (name, strlen (name));
  B32Suggestion suggestion;

  b32_suggestion_init (&suggestion, name, strlen (name));
  for (guint i = 0; i < program->symbols->len; i++)
    b32_suggestion_add_candidate (&suggestion,
                                  ((const B32Symbol *) program->symbols->pdata[i])->name);
  for (guint i = 0; i < program->machine->n_registers; i++)
    {
      const char *bare = program->machine->registers[i].name;
      g_autofree char *typed = g_strconcat (g_ascii_isdigit (*bare) ? "R" : "", bare, NULL);

      b32_suggestion_add_candidate (&suggestion, g_string_chunk_insert (names, typed));
    }
  if (number != NULL &&
      (suggestion.best == NULL || (program->machine->hex_prefix != NULL && !has_mixed_case (name))))
    suggestion.best = number;

  if (suggestion.best == NULL)
    return fail (self, _ ("no register or label is named “%s”"), name);
  return fail (self, _ ("no register or label is named “%s”; did you mean “%s”?"), name,
               suggestion.best);
}

static gboolean
parse_name (Parser *self)
{
  g_autofree char *name = copy_word (self);

  if (!add_register (self, name) && !add_symbol (self, name) &&
      !(g_ascii_toupper (*name) == 'R' && add_register (self, name + 1)) && !add_flag (self, name))
    return fail_at_name (self, name);

  self->next += strlen (name);
  return TRUE;
}

static const char *
skip_character (const char *quote)
{
  const char *closing = quote[1] != '\0' ? strchr (quote + 2, '\'') : NULL;

  return closing != NULL ? closing + 1 : quote + strlen (quote);
}

static gboolean
parse_number (Parser *self)
{
  const char *end = *self->next == '\'' ? skip_character (self->next) : skip_word (self->next + 1);
  g_autofree char *word = g_strndup (self->next, (gsize) (end - self->next));
  g_autoptr (GError) error = NULL;
  gint64 value;

  if (!b32_number_parse (word, 0, G_MAXINT64, &value, &error))
    return fail (self, "%s", error->message);

  add_number (self, value);
  self->next = end;
  return TRUE;
}

static const char *const *
find_operator_typo (const char *text)
{
  for (gsize i = 0; i < G_N_ELEMENTS (operator_typos); i++)
    {
      gsize length = strlen (operator_typos[i][0]);

      if (g_ascii_strncasecmp (text, operator_typos[i][0], length) == 0 &&
          (!g_ascii_isalpha (*text) || skip_word (text) == text + length))
        return operator_typos[i];
    }
  return NULL;
}

/* After a value, only an operator or @closing can come. */
static gboolean
expect (Parser *self, char closing)
{
  g_autofree char *word = NULL;
  const char *const *typo;

  if (peek (self) == closing)
    {
      self->next += closing != '\0';
      return TRUE;
    }
  if (*self->next == '\0' || (closing != '\0' && strchr (")]", *self->next) != NULL))
    return fail (self, _ ("“%c” is missing"), closing);

  typo = find_operator_typo (self->next);
  if (typo != NULL)
    return fail (self, _ ("“%s” is not an operator; did you mean “%s”?"), typo[0], typo[1]);

  word = copy_word (self);
  return fail (self, _ ("expected an operator, such as == or &&, but found “%s”"), word);
}

static const Operator *
peek_operator (Parser *self)
{
  peek (self);
  if (g_str_has_prefix (self->next, "<>"))
    return NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (operators); i++)
    if (g_str_has_prefix (self->next, operators[i].symbol))
      return &operators[i];
  return NULL;
}

/* The grammar is recursive, to the depth of B32_CONDITION_MAX_NESTING. */
static gboolean parse_expression (Parser *self);

/* Skips the opening character, and parses what follows it one level deeper. */
static gboolean
parse_nested (Parser *self, gboolean (*parse) (Parser *self))
{
  gboolean is_parsed;

  if (self->nesting == B32_CONDITION_MAX_NESTING)
    return fail (self, _ ("the condition is nested too deeply; the limit is %d"),
                 B32_CONDITION_MAX_NESTING);

  self->next++;
  self->nesting++;
  is_parsed = parse (self);
  self->nesting--;
  return is_parsed;
}

static gboolean
parse_value (Parser *self)
{
  char first = peek (self);
  g_autofree char *word = NULL;

  if (first == '\0')
    return fail (self, _ ("a register, a label or a number is missing"));
  if (first == '(')
    return parse_nested (self, parse_expression) && expect (self, ')');
  if (first == '[')
    {
      if (!parse_nested (self, parse_expression) || !expect (self, ']'))
        return FALSE;
      add_node (self, (B32Node){ B32_NODE_CELL, { last_node (self) } });
      return TRUE;
    }

  /* A "#" is accepted and ignored, since B32 source writes one before a number. */
  if (strchr ("-~!+#", first) != NULL)
    {
      if (!parse_nested (self, parse_value))
        return FALSE;
      if (first == '!')
        apply_number (self, B32_NODE_EQUAL, 0);
      else if (first == '-' || first == '~')
        apply_number (self, first == '-' ? B32_NODE_MULTIPLY : B32_NODE_BIT_XOR, -1);
      return TRUE;
    }

  if (g_ascii_isdigit (first) || strchr ("$%'", first) != NULL)
    return parse_number (self);
  if (skip_word (self->next) > self->next)
    return parse_name (self);

  word = copy_word (self);
  return fail (self, _ ("expected a register, a label or a number, but found “%s”"), word);
}

/* Parses values joined by operators of a higher precedence than @floor. */
static gboolean
parse_operation (Parser *self, guint floor)
{
  const Operator *found;

  if (!parse_value (self))
    return FALSE;

  while ((found = peek_operator (self)) != NULL && found->precedence > floor)
    {
      guint left = last_node (self);

      self->next += strlen (found->symbol);
      if (!parse_operation (self, found->precedence))
        return FALSE;
      add_node (self, (B32Node){ found->kind, { left, last_node (self) } });
    }
  return TRUE;
}

static gboolean
parse_expression (Parser *self)
{
  B32Node choice = { B32_NODE_CHOICE };

  if (!parse_operation (self, 0))
    return FALSE;
  if (peek (self) != '?')
    return TRUE;

  choice.operands[0] = last_node (self);
  if (!parse_nested (self, parse_expression) || !expect (self, ':'))
    return FALSE;
  choice.operands[1] = last_node (self);

  self->next--; /* Back up to the colon, which parse_nested() skips as its opening character. */
  if (!parse_nested (self, parse_expression))
    return FALSE;
  choice.operands[2] = last_node (self);
  add_node (self, choice);
  return TRUE;
}

B32Condition *
b32_condition_parse (const char *text, const B32Program *program, GError **error)
{
  g_autofree char *valid = NULL;
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (B32Node));
  Parser parser = { program, .nodes = nodes, .error = error };
  B32Condition *self;

  g_return_val_if_fail (text != NULL, NULL);
  g_return_val_if_fail (program != NULL, NULL);
  g_return_val_if_fail (error == NULL || *error == NULL, NULL);

  parser.text = parser.next = valid = g_utf8_make_valid (text, -1);
  if (g_utf8_strlen (valid, -1) > B32_CONDITION_MAX_LENGTH)
    {
      parser.next = g_utf8_offset_to_pointer (valid, B32_CONDITION_MAX_LENGTH);
      fail (&parser,
            ngettext ("a condition can have at most %d character",
                      "a condition can have at most %d characters", B32_CONDITION_MAX_LENGTH),
            B32_CONDITION_MAX_LENGTH);
      return NULL;
    }
  if (!parse_expression (&parser) || !expect (&parser, '\0'))
    return NULL;

  self = g_new0 (B32Condition, 1);
  self->ref_count = 1;
  self->machine = program->machine;
  self->nodes = g_steal_pointer (&nodes);
  return self;
}
