import type { API } from 'storybook/manager-api';

type Hrefs = API['getStoryHrefs'];

/** A story's addresses. Where Storybook is too old to give them, they hold only `queryParams`. */
export function storyHrefs(api: API, ...[storyId, options]: Parameters<Hrefs>): ReturnType<Hrefs> {
  if (typeof api.getStoryHrefs === 'function') return api.getStoryHrefs(storyId, options);
  // Storybook's `buildArgsParam` has encoded what needs it.
  const query = Object.entries(options?.queryParams ?? {})
    .map(([name, value]) => `&${name}=${value}`)
    .join('');
  return {
    managerHref: `?path=/story/${storyId}${query}`,
    previewHref: `iframe.html?id=${storyId}&viewMode=story${query}`,
  };
}
