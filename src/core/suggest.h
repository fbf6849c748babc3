/* Finds the word that a misspelt one was meant to be.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include <glib.h>

typedef struct
{
  const char *word;
  gsize length;
  const char *best; /* NULL until a candidate is near enough. */
  guint best_distance;
} B32Suggestion;

/* @word need not end in NUL. It and the candidates are borrowed. */
void b32_suggestion_init (B32Suggestion *self, const char *word, gsize length);

/* Considers @candidate, ignoring letter case. Among equally near ones a swap of two letters wins,
 * and otherwise the first. */
void b32_suggestion_add_candidate (B32Suggestion *self, const char *candidate);

typedef enum
{
  B32_TYPO_NONE,     /* The words are not one edit apart, or begin differently. */
  B32_TYPO_POSSIBLE, /* The edit may as well make another word, as from NOP to NOR. */
  B32_TYPO_LIKELY,   /* A letter is left out, or is wrong or extra inside a longer word. */
  B32_TYPO_CERTAIN,  /* Two letters are swapped, or one is doubled. */
} B32Typo;

/* Whether @word, in any letter case, is a typing mistake for the short word @meant. Mnemonics lie
 * so close together that nearness alone does not tell. */
B32Typo b32_typo_classify (const char *word, gsize length, const char *meant);
