import { useEffect, useState } from 'preact/hooks';

/** The address after `#`, in parts: `#apps/42` gives `['apps', '42']`. */
export function useRoute(): string[] {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = (): void => setHash(location.hash);
    addEventListener('hashchange', update);
    return () => removeEventListener('hashchange', update);
  }, []);
  return hash.slice(1).split('/');
}

export function goTo(route: string): void {
  location.hash = route;
}
