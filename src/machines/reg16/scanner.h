/* Splits a line of Reg16 source into words, and reads its numbers and trailing text.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "machines/common/diagnostics.h"
#include "machines/reg16/instructions.h"

typedef struct
{
  B32Assembly *assembly;
  B32Slice first;            /* The op or keyword; empty if the line has none. */
  const B32Instruction *row; /* The table's row for @first; NULL if it is unknown. */
  B32Slice rest;             /* What has not been read yet, up to the comment. */
  B32Slice comment;
} Scanner;

/* Adds no diagnostic and no token, so each pass can call it. */
void reg16_scanner_init (Scanner *self, B32Assembly *assembly, guint line);

/* N_MNEMONICS if the first word is unknown. */
Op reg16_scanner_get_op (const Scanner *self);

/* The next word, empty at the end. Taking it reports any comma before it. */
B32Slice reg16_scanner_peek (const Scanner *self);
B32Slice reg16_scanner_take (Scanner *self);

/* Whether @word was meant as a number, even a malformed one. */
gboolean reg16_scanner_looks_numeric (B32Slice word);

/* Reads a 32-bit number and adds its token, or reports that @word is none and returns FALSE. */
gboolean reg16_scanner_read_number (const Scanner *self, B32Slice word, gint32 *number);

/* Warns of any words that are left. */
void reg16_scanner_finish (Scanner *self);
