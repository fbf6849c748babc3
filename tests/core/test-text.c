/* Decoding and encoding sources as people really save them.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "core/error.h"
#include "core/text.h"

#define BYTES(literal) literal, sizeof (literal) - 1

static void
test_forms (void)
{
  static const struct
  {
    const char *bytes;
    gsize size;
    const char *text;
    B32TextFormat format;
  } forms[] = {
    { BYTES (""), "", { 0 } },
    { BYTES ("é\nb"), "é\nb", { 0 } },
    { BYTES ("\xEF\xBB\xBFé\r\n"), "é\n", { B32_ENCODING_UTF8, B32_LINE_END_CRLF, TRUE } },
    { BYTES ("a\rb\r"), "a\nb\n", { B32_ENCODING_UTF8, B32_LINE_END_CR } },
    { BYTES ("a\r\n\032"), "a\n", { B32_ENCODING_UTF8, B32_LINE_END_CRLF, FALSE, TRUE } },
    { BYTES ("\xE9\x80\x81\xA0\n"), "é€\xC2\x81\u00A0\n", { B32_ENCODING_WINDOWS_1252 } },
    { BYTES ("\xFF\xFE\xE9\0\r\0\n\0"), "é\n", { B32_ENCODING_UTF16_LE, B32_LINE_END_CRLF, TRUE } },
    { BYTES ("\xFE\xFF\0\xE9\0\n"), "é\n", { B32_ENCODING_UTF16_BE, B32_LINE_END_LF, TRUE } },
    { BYTES ("n\0o\0p\0\n\0"), "nop\n", { B32_ENCODING_UTF16_LE } },
    { BYTES ("\0n\0o\0p\0\n"), "nop\n", { B32_ENCODING_UTF16_BE } },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      g_autoptr (GBytes) bytes = g_bytes_new (forms[i].bytes, forms[i].size);
      B32TextFormat format;
      g_autofree char *text = b32_text_decode (bytes, &format);
      g_autoptr (GBytes) again = b32_text_encode (text, &format, NULL);

      g_assert_cmpstr (text, ==, forms[i].text);
      g_assert_cmpmem (&format, sizeof format, &forms[i].format, sizeof format);
      g_assert_true (g_bytes_equal (again, bytes));
    }
}

static void
test_line_ends (void)
{
  g_autofree char *whole = b32_text_normalize_line_ends ("a\r\nb\rc\n\rd\u2029e\u2028€", -1);
  g_autofree char *part = b32_text_normalize_line_ends ("a\r\nb", 2);
  g_autoptr (GBytes) bytes = g_bytes_new (BYTES ("a\u2029b"));
  g_autofree char *decoded = b32_text_decode (bytes, NULL);

  g_assert_cmpstr (whole, ==, "a\nb\nc\n\nd\ne\u2028€");
  g_assert_cmpstr (part, ==, "a\n");
  g_assert_cmpstr (decoded, ==, "a\nb");
}

static void
test_not_text (void)
{
  g_autoptr (GBytes) executable = g_bytes_new (BYTES ("B32\0\x10\0\x10\x01\x41\x04"));
  g_autoptr (GBytes) without_zeros = g_bytes_new (BYTES ("B32\x20\x21\x20\x21\x01\x41\x04"));
  g_autoptr (GBytes) half_a_pair = g_bytes_new (BYTES ("\xFF\xFE\x01\xD8"));

  g_assert_null (b32_text_decode (executable, NULL));
  g_assert_null (b32_text_decode (without_zeros, NULL));
  g_assert_null (b32_text_decode (half_a_pair, NULL));
}

static void
test_loss_is_refused (void)
{
  const B32TextFormat format = { B32_ENCODING_WINDOWS_1252, B32_LINE_END_CRLF };
  g_autoptr (GError) error = NULL;

  g_assert_null (b32_text_encode ("é\n; ♥\n", &format, &error));
  g_assert_error (error, B32_ERROR, B32_ERROR_LOSSY_ENCODING);
  g_assert_nonnull (strstr (error->message, "“♥” on line 2"));
}

static void
test_random_round_trips (void)
{
  static const char *const pieces[] = { "\n", " ", "\t", "LDA", "é ", "€ ", "\u00A0 ", "'", ";" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 2000; round++)
    {
      B32TextFormat format = { g_rand_int_range (rand, 0, 4), g_rand_int_range (rand, 0, 3) };
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (GBytes) bytes = NULL;
      g_autofree char *again = NULL;

      format.has_bom = format.encoding != B32_ENCODING_WINDOWS_1252;
      format.has_dos_end = g_rand_boolean (rand);
      for (int n = g_rand_int_range (rand, 0, 30); n > 0; n--)
        g_string_append (text, pieces[g_rand_int_range (rand, 0, G_N_ELEMENTS (pieces))]);

      bytes = b32_text_encode (text->str, &format, NULL);
      again = b32_text_decode (bytes, NULL);
      g_assert_cmpstr (again, ==, text->str);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/text/forms", test_forms);
  g_test_add_func ("/text/line-ends", test_line_ends);
  g_test_add_func ("/text/not-text", test_not_text);
  g_test_add_func ("/text/loss", test_loss_is_refused);
  g_test_add_func ("/text/round-trips", test_random_round_trips);

  return g_test_run ();
}
