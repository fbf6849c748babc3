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
  const char *best; /* NULL until something near enough has been offered. */
  guint best_distance;
} B32Suggestion;

/* @word need not end in NUL. It and the candidates are borrowed. */
void b32_suggestion_init (B32Suggestion *self, const char *word, gsize length);

/* Letter case is ignored, two swapped letters are the likeliest slip, and otherwise the first of
 * equals wins. */
void b32_suggestion_offer (B32Suggestion *self, const char *candidate);
