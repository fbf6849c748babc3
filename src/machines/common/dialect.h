/* Rewrites a statement from another assembly language in a machine's own. A machine gives two
 * tables: the registers that correspond to its own, and how it spells each intent.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/common/foreign-words.h"

typedef struct
{
  const char *names; /* As they may be written, with blanks between. */
  const char *own;   /* What stands for it in a B32Spelling. */
  char kind;         /* 'b' a byte, 'w' a word, 'i' a word that can point into memory. */
} B32DialectRegister;

/* One way to write an intent. Each operand is matched against a set of kinds: a register's, or
 *
 *   #  a number       m  memory at an address, or a jump's target    l  a list of data
 *   =  another value  x  memory at a register plus an offset         p  memory at a register
 *
 * In @text, {1} and {2} stand for the operands, and <1> and <2> for them in lower case. If @first
 * is NULL the row matches nothing, and @text lists the mnemonics to name when no other row does. */
typedef struct
{
  B32Intent intent;
  const char *first;
  const char *second;
  const char *text;
  const char *note; /* N_, how the machine's instruction differs; may be NULL. */
} B32Spelling;

typedef struct
{
  const B32DialectRegister *registers; /* Ends with NULL names. */
  const B32Spelling *spellings;        /* Ends with a NULL text. */
  /* The radix of all the language's numbers; 0 if it has B32's notations. */
  guint radix;
  const char *address_prefix; /* What marks a number as an address. */
} B32Dialect;

/* The statement in the machine's own language, or NULL if it has no sure counterpart. @operands is
 * the rest of the line, without its comment. */
char *b32_dialect_translate (const B32Dialect *self, B32Slice word, B32Slice operands);

/* Reports @word as no instruction. A word of another language is answered with the machine's own,
 * and any other is taken for a typing mistake. */
void b32_dialect_report_unknown (const B32Dialect *self, B32Assembly *assembly, B32Slice word,
                                 B32Slice operands);
