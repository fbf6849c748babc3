/* What the parts of the B32 assembler share. Lines are parsed once, into statements and postfix
 * expressions; then names are bound, addresses are laid out, and bytes are written.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/b32/assembler/assembler.h"
#include "machines/b32/instructions.h"

#define MAX_BRACKET_DEPTH 64

typedef enum
{
  NODE_NUMBER,
  NODE_HERE,
  NODE_NAME,
  NODE_NEGATE,
  NODE_INVERT,
  NODE_MULTIPLY,
  NODE_DIVIDE,
  NODE_ADD,
  NODE_SUBTRACT,
  NODE_SHIFT_LEFT,
  NODE_SHIFT_RIGHT,
  NODE_AND,
  NODE_XOR,
  NODE_OR,
} NodeKind;

/* How an operand uses a name, which guides the advice when the name is unknown. */
typedef enum
{
  USE_VALUE,
  USE_TARGET,
  USE_LOADED_ADDRESS,
} NameUse;

typedef struct
{
  NodeKind kind;
  NameUse use;
  B32Slice where;
  union
  {
    gint64 number;
    guint statement;   /* For "*": the index of the statement whose address it stands for. */
    B32Symbol *symbol; /* NULL until it is bound, or if there is none. */
  };
} Node;

typedef struct
{
  guint first; /* In Assembler.nodes, or for a text in Assembler.characters. */
  guint count : 31;
  guint is_text : 1;
  B32Slice where;
} Expression;

typedef struct
{
  Mnemonic mnemonic;
  Encoded encoded; /* encoded.opcode is 0 for a directive. */
  B32Slice where;
  guint first; /* In Assembler.values. */
  guint count;
  guint32 address;
  guint32 size;
} Statement;

typedef enum
{
  RESOLUTION_NEW,
  RESOLUTION_VISITING, /* Its dependencies are being sorted; meeting it again means a cycle. */
  RESOLUTION_SORTED,
  RESOLUTION_DONE,
  RESOLUTION_FAILED, /* It has no value, and the cause has been reported. */
} Resolution;

/* What the assembler knows about the B32Symbol with the same index. */
typedef struct
{
  B32Symbol *symbol;
  B32Slice name;
  guint statement;  /* The index of the first statement after the definition. */
  Expression value; /* Of an EQU. */
  guint n_needed;   /* How many statements must have addresses before the symbol has a value. */
  guint n_visited;  /* How many nodes of @value the dependency sort has visited. */
  Resolution resolution;
  gboolean lacks_colon;
  gboolean is_referenced;
} Definition;

/* What is known of a word that may have been meant as a name but defines no symbol. */
typedef enum
{
  NON_SYMBOL_NONE,
  NON_SYMBOL_REPORTED,
  NON_SYMBOL_LONE, /* Alone on an indented line: a label if it is used, else a bad instruction. */
  NON_SYMBOL_LONE_USED,
  NON_SYMBOL_AFTER_END,
} NonSymbol;

typedef struct
{
  B32Assembly *assembly;
  B32Program *program;
  gboolean classic;

  /* The line being read, which ends in a NUL. */
  guint line;
  const char *cursor;

  GArray *nodes;
  GArray *values; /* Expression */
  GArray *statements;
  GArray *definitions;
  GByteArray *characters;

  GHashTable *non_symbols; /* From a word in capitals to its NonSymbol. */
  GArray *lone_words;      /* B32Slice, for each NON_SYMBOL_LONE. */
  GArray *skipped_words;   /* B32Slice: words on lines that could not be read. */

  gboolean has_ended;
  gboolean has_misspelt_end;
  gboolean has_text_after_end;
  gboolean has_second_end;
  B32Slice end;           /* The END statement, with its operand. */
  B32Slice bare_end;      /* An END without its operand. */
  const char *source_end; /* The end of the last line that is not blank. */
} Assembler;

#define QUOTE(slice) b32_assembly_quote (self->assembly, slice)
#define ERROR(where, ...) b32_assembly_error (self->assembly, where, __VA_ARGS__)
#define WARNING(where, ...) b32_assembly_warning (self->assembly, where, __VA_ARGS__)

/* statement.c: reads the line at the cursor. */
void b32_parse_line (Assembler *self);

/* operand.c: reads what follows the mnemonic. Like every parsing function, it reports its own
 * errors. */
gboolean b32_parse_operands (Assembler *self, Statement *statement);

/* expression.c */
gboolean b32_parse_expression (Assembler *self, NameUse use, Expression *expression);
gboolean b32_is_operator (const char *text);

/* evaluate.c: returns FALSE without a new error if a name in @expression has no value. */
gboolean b32_evaluate (Assembler *self, const Expression *expression, gint64 *value);

/* symbols.c */
Definition *b32_symbols_define (Assembler *self, B32Slice name, B32SymbolKind kind);
void b32_symbols_add_non_symbol (Assembler *self, B32Slice word, NonSymbol non_symbol);
void b32_symbols_bind (Assembler *self);
void b32_symbols_report_unused (Assembler *self);
void b32_report_unknown_instruction (Assembler *self, B32Slice word);
void b32_report_missing_colon (Assembler *self, B32Slice name);
/* What the statement that begins with the unknown @word very likely means, or NULL. The text
 * stands for @replaced. */
char *b32_correct_statement (const Assembler *self, B32Slice word, B32Slice *replaced);

/* layout.c: gives statements their addresses and symbols their values. */
void b32_assign_addresses (Assembler *self);

static inline Definition *
assembler_get_definition (const Assembler *self, guint index)
{
  return &g_array_index (self->definitions, Definition, index);
}

static inline Statement *
assembler_get_statement (const Assembler *self, guint index)
{
  return &g_array_index (self->statements, Statement, index);
}

static inline Expression *
assembler_get_value (const Assembler *self, const Statement *statement, guint index)
{
  return &g_array_index (self->values, Expression, statement->first + index);
}

static inline Node *
assembler_get_node (const Assembler *self, const Expression *expression, guint index)
{
  return &g_array_index (self->nodes, Node, expression->first + index);
}

static inline gboolean
statement_is_data (const Statement *self)
{
  return self->encoded.opcode == 0 && self->mnemonic != MNEMONIC_ORG;
}

/* How many bytes each value of CHR, STR or WORD takes; 0 for any other statement. */
static inline guint
statement_get_item_size (const Statement *self)
{
  if (self->mnemonic == MNEMONIC_WORD)
    return 2;
  return self->mnemonic == MNEMONIC_CHR || self->mnemonic == MNEMONIC_STR ? 1 : 0;
}
