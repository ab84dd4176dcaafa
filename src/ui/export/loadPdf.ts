import { retryable } from '../common/network.ts';

/** The PDF writer and its fonts are larger than the rest of the page, so they are fetched when first needed. */
export const loadPdf = retryable(() => import('../../charts/pdf.ts'));
