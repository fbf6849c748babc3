/* Finds the word that a misspelt one was meant to be.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/suggest.h"

#include <string.h>

/* Longer words get no suggestion, which bounds the work. */
#define MAX_LENGTH 48

void
b32_suggestion_init (B32Suggestion *self, const char *word, gsize length)
{
  /* best_distance starts one above the edits allowed. A short word gets one edit, since with two it
   * would be near any other. */
  *self = (B32Suggestion){ word, length, NULL, length <= 4 ? 2 : 3 };
}

static gboolean
equal_ignoring_case (char a, char b)
{
  return g_ascii_tolower (a) == g_ascii_tolower (b);
}

/* The edit distance with swaps, or @limit if it is that much or more. */
static guint
edit_distance (const char *a, gsize a_length, const char *b, gsize b_length, guint limit)
{
  guint rest = limit - 1;

  for (; a_length > 0 && b_length > 0 && equal_ignoring_case (*a, *b); a_length--, b_length--)
    a++, b++;

  if (a_length == 0 || b_length == 0)
    return (guint) MIN (a_length + b_length, limit);
  if (limit <= 1 || MAX (a_length, b_length) - MIN (a_length, b_length) >= limit)
    return limit;

  rest = edit_distance (a + 1, a_length - 1, b + 1, b_length - 1, rest);
  rest = edit_distance (a + 1, a_length - 1, b, b_length, rest);
  rest = edit_distance (a, a_length, b + 1, b_length - 1, rest);
  if (a_length > 1 && b_length > 1 && equal_ignoring_case (a[0], b[1]) &&
      equal_ignoring_case (a[1], b[0]))
    rest = edit_distance (a + 2, a_length - 2, b + 2, b_length - 2, rest);

  return rest + 1;
}

static gboolean
has_same_letters (const B32Suggestion *self, const char *candidate)
{
  int balance = 0;

  /* Among candidates one edit away, only a swap keeps both the length and the sum of the
   * letters. */
  for (gsize i = 0; i < self->length; i++)
    {
      if (candidate[i] == '\0')
        return FALSE;
      balance += g_ascii_tolower (self->word[i]) - g_ascii_tolower (candidate[i]);
    }

  return balance == 0 && candidate[self->length] == '\0';
}

void
b32_suggestion_add_candidate (B32Suggestion *self, const char *candidate)
{
  guint limit = self->best_distance;
  guint distance;

  if (self->length > MAX_LENGTH)
    return;

  /* Let a swap replace an equally near candidate: LXD is likelier to be LDX than LDD. */
  if (limit == 1 && has_same_letters (self, candidate) && !has_same_letters (self, self->best))
    limit++;

  distance = edit_distance (self->word, self->length, candidate,
                            strnlen (candidate, 2 * MAX_LENGTH), limit);
  /* Reject a candidate that needs as many edits as the word has letters. */
  if (distance < limit && distance < self->length)
    {
      self->best = candidate;
      self->best_distance = distance;
    }
}

static gboolean
has_same_rest (const char *word, gsize length, const char *meant)
{
  return strlen (meant) == length && g_ascii_strncasecmp (word, meant, length) == 0;
}

B32Typo
b32_typo_classify (const char *word, gsize length, const char *meant)
{
  gboolean is_long = strlen (meant) > 3;
  gsize same = 0;

  while (same < length && meant[same] != '\0' && equal_ignoring_case (word[same], meant[same]))
    same++;
  word += same;
  meant += same;
  length -= same;

  if (length >= 2 && meant[0] != '\0' && equal_ignoring_case (word[0], meant[1]) &&
      equal_ignoring_case (word[1], meant[0]) && has_same_rest (word + 2, length - 2, meant + 2))
    return B32_TYPO_CERTAIN;
  if (same == 0)
    return B32_TYPO_NONE;

  /* A letter added at the end usually makes a variant of the instruction, as in CALLZ. */
  if (length > 0 && has_same_rest (word + 1, length - 1, meant))
    {
      if (equal_ignoring_case (word[0], word[-1]))
        return B32_TYPO_CERTAIN;
      return is_long && length > 1 ? B32_TYPO_LIKELY : B32_TYPO_POSSIBLE;
    }
  if (*meant != '\0' && has_same_rest (word, length, meant + 1))
    return is_long ? B32_TYPO_LIKELY : B32_TYPO_POSSIBLE;
  if (length > 0 && *meant != '\0' && has_same_rest (word + 1, length - 1, meant + 1))
    return is_long && length > 1 ? B32_TYPO_LIKELY : B32_TYPO_POSSIBLE;
  return B32_TYPO_NONE;
}
