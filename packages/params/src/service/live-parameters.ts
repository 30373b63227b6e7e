import type { Producer } from '@injectpoint/injection-point';
import { describePoint } from '@injectpoint/injection-point/internal';
import type { Container } from 'inversify';
import type { ParameterOptions } from '../declare/declarations.ts';
import { ParameterError, type Warning } from '../errors.ts';
import { nameFinder } from '../names/name-finder.ts';
import { memoryOverrides } from '../overrides/memory.ts';
import type { OverrideChange, OverrideStore, OverrideWrite } from '../overrides/store.ts';
import type { Slots } from '../resolve/catalogue.ts';
import { Lookup } from '../resolve/lookup.ts';
import { faultOf, MASK } from '../resolve/problems.ts';
import { Handle } from '../resolve/slot.ts';
import { State } from '../resolve/state.ts';
import { env } from '../sources/env.ts';
import { type Profile, profilesOf } from '../sources/profiles.ts';
import { byRank, type Loaded, ProviderSet } from '../sources/provider-set.ts';
import { ParameterProvider } from '../sources/provider.ts';
import { describe, overriddenKeys } from './describe.ts';
import { Notifier, type Reporting } from './notifier.ts';
import type { ParameterChanged } from '../resolve/parameter-changed.ts';
import type { ChangeOptions, ParameterInfo, ParameterService } from './parameter-service.ts';
import { planReset, planSet } from './plan-change.ts';
import { Selectors } from './selectors.ts';
import { refusal, strayOverrides, Warnings } from './warnings.ts';

export interface ParamsOptions extends Reporting {
  /** Later ones win. The default is `[env()]`. */
  readonly providers?: readonly ParameterProvider[] | undefined;
  /** With `'prod'`, `app.prod.yaml` overlays `app.yaml`. Of several, later ones win. */
  readonly profile?: Profile | undefined;
  /** Makes every start-up warning an error, and refuses keys in files that nothing reads. */
  readonly strict?: boolean | undefined;
  /** Where `set` stores its values. The default is memory. */
  readonly overrides?: OverrideStore | undefined;
}

const APPLICATION = 'application';

export class LiveParameters implements ParameterService {
  readonly #state: State;
  readonly #providers: ProviderSet;
  readonly #store: OverrideStore;
  readonly #selectors: Selectors;
  readonly #notifier: Notifier;
  readonly #warnings: Warnings;
  readonly #isStrict: boolean;
  /** Under `strict`, the warnings of the store wait here for the start-up check. */
  readonly #held: Warning[] = [];
  /** While `starting`, the listed providers have loaded, and supply the bound ones. */
  #phase: 'loading' | 'starting' | 'running' | 'closed' = 'loading';
  /** Loads take turns, so that a slow one never replaces a newer one. */
  #loading: Promise<unknown> = Promise.resolve();
  #isReloadWaiting = false;

  constructor(container: Container, options: ParamsOptions) {
    this.#notifier = new Notifier(container, options);
    this.#store = options.overrides ?? memoryOverrides();
    const profiles = profilesOf(options.profile);
    const profile =
      typeof options.profile === 'string' ? options.profile : profiles.join() || undefined;
    this.#warnings = new Warnings(this.#notifier, profiles);
    this.#isStrict = options.strict === true;
    this.#providers = new ProviderSet(profile, () => this.#reloadWatched());
    this.#state = new State(container, {
      updated: (changes) => {
        this.#selectors.invalidate(changes);
        if (this.#phase === 'running') this.#notifier.announce(changes);
      },
      warn: (warning) => {
        // At the start, the check is about to say the same.
        if (this.#phase === 'starting' && warning.code === 'PARAMETERS_INVALID') return;
        this.#warn(warning);
      },
      doubt: (warnings) => {
        if (this.#phase === 'running') this.#warnings.say(warnings);
      },
    });
    this.#selectors = new Selectors(this.#state);
  }

  get isClosed(): boolean {
    return this.#phase === 'closed';
  }

  readonly producer: Producer<ParameterOptions, unknown> = (point, options) => {
    if (this.#phase === 'loading') {
      throw new ParameterError(
        'PARAMETERS_LOADING',
        `${describePoint(point)} was resolved before the providers had loaded. Await bindParams first.`,
      );
    }
    const slot = this.#state.catalogue.slotFor(point, options);
    this.#state.assertReadable(slot);
    slot.injected = true;
    return options.lazy ? () => new Handle(slot) : () => slot.read();
  };

  start(container: Container, listed: readonly ParameterProvider[] = [env()]): Promise<void> {
    return this.#inTurn(async () => {
      const loaded = await this.#providers.addBelow(listed);
      this.#phase = 'starting';
      this.#accept(loaded);
      await this.#store.open({
        changed: (stored) => {
          if (this.isClosed) return;
          // Not at the start: it builds converters, whose own parameters are not all loaded yet.
          if (this.#phase === 'running') this.#state.catalogue.refresh();
          this.#state.update(undefined, stored);
        },
        warn: (warning) => this.#warn(warning),
        error: (error) => this.#notifier.error(error),
      });
      // Built last, so that a bound provider can have parameters of its own.
      const bound = await container.getAllAsync(ParameterProvider);
      if (bound.length > 0) this.#accept(await this.#providers.addBelow(bound));
      this.#state.catalogue.refresh();
      this.#check([...this.#held.splice(0), ...strayOverrides(this.#state)]);
      this.#phase = 'running';
    });
  }

  get<Value>(name: string): Value {
    const [slot] = this.#find(name);
    this.#state.assertReadable(slot);
    return slot.read() as Value;
  }

  describe(name: string): ParameterInfo {
    this.#state.catalogue.refresh();
    return describe(this.#find(name, true), this.#state);
  }

  list(): ParameterInfo[] {
    this.#state.catalogue.refresh();
    return Array.from(this.#state.catalogue.parameters(), (slots) => describe(slots, this.#state));
  }

  set(name: string, value: unknown, options: ChangeOptions = {}): Promise<void> {
    return this.#change(name, options, (by) =>
      planSet(this.#state, name, this.#find(name, true)[0], value, by),
    );
  }

  reset(name: string, options: ChangeOptions = {}): Promise<void> {
    return this.#change(name, options, (by) => {
      if (!this.#state.stored.has(name)) this.#find(name, true);
      return planReset(this.#state, name, by);
    });
  }

  async history(): Promise<OverrideChange[]> {
    const { catalogue } = this.#state;
    const changes = await this.#store.history();
    catalogue.refresh();
    return changes.map((change) => {
      // The release that wrote it may not have known it for a secret.
      const trace = catalogue.findHolder(change.name)?.[0].latest.trace;
      const secret = change.secret || (trace !== undefined && catalogue.isSecret(trace));
      return secret ? { ...change, secret, from: MASK, to: MASK } : { ...change };
    });
  }

  async reload(): Promise<void> {
    this.#assertOpen();
    await this.#inTurn(() => this.#reload(false));
  }

  check(): void {
    this.#check([]);
  }

  is(name: string, value: string | number | boolean): () => boolean {
    return this.#selectors.create(name, value);
  }

  onChange(listener: (event: ParameterChanged) => unknown): () => void {
    return this.#notifier.changeListeners.add(listener);
  }

  onUpdate(listener: () => unknown): () => void {
    return this.#notifier.updateListeners.add(listener);
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.#phase = 'closed';
    this.#providers.close();
    await this.#store.close();
  }

  /** With `orHolder`, a key of a merged section gives that section. */
  #find(name: string, orHolder = false): Slots {
    const { catalogue } = this.#state;
    if (!catalogue.find(name)?.[0].point) catalogue.refresh();
    const slots = orHolder ? catalogue.findHolder(name) : catalogue.find(name);
    if (slots) return slots;
    const meant = nameFinder(catalogue.names())(String(name));
    throw new ParameterError(
      'PARAMETER_UNKNOWN',
      `No bound class has a parameter called ${JSON.stringify(name)}. ` +
        (meant ? `Did you mean "${meant}"?` : 'Bind its class, or see list() for the names.'),
    );
  }

  async #change(
    name: string,
    { by = APPLICATION, ifVersion }: ChangeOptions,
    plan: (by: string) => OverrideWrite,
  ): Promise<void> {
    this.#assertOpen();
    this.#state.catalogue.refresh();
    const isCurrent = ifVersion === undefined || ifVersion === this.describe(name).version;
    // The store checks again, since another process may be ahead of this one.
    const ifId = ifVersion === undefined ? undefined : (this.#state.stored.get(name)?.id ?? '');
    if (isCurrent && (await this.#store.write({ ...plan(by), ifId })))
      return this.#resetKeysOf(name, by);
    throw new ParameterError(
      'VERSION_STALE',
      `"${name}" has changed since that version was read. Look at it again, then retry.`,
    );
  }

  /** Earlier overrides of single keys would outrank a change of the whole section. */
  async #resetKeysOf(name: string, by: string): Promise<void> {
    const slot = this.#state.catalogue.find(name)?.[0];
    for (const key of slot ? overriddenKeys(slot, this.#state) : []) {
      await this.#store.write(planReset(this.#state, key, by));
    }
  }

  #inTurn(load: () => Promise<void>): Promise<void> {
    const turn = this.#loading.then(load);
    this.#loading = turn.catch(() => {});
    return turn;
  }

  #reloadWatched(): void {
    if (this.#isReloadWaiting) return;
    this.#isReloadWaiting = true;
    this.#inTurn(async () => {
      this.#isReloadWaiting = false;
      if (this.#phase === 'running') await this.#reload(true);
    }).catch((error: ParameterError) => {
      if (!this.isClosed) this.#notifier.error(error);
    });
  }

  async #reload(watched: boolean): Promise<void> {
    const loaded = await this.#providers.reload(watched);
    this.#assertOpen();
    this.#state.catalogue.refresh();
    const faults = this.#state.faultsUnder(
      new Lookup(byRank(loaded), this.#state.lookup.overrides),
    );
    if (faults.length > 0) {
      const heading = 'The reload was refused, and the last good values stay:';
      throw this.#state.report('PARAMETERS_INVALID', heading, faults);
    }
    this.#accept(loaded);
    this.#warnings.say(this.#warnings.find(this.#state, [], this.#isStrict));
  }

  #accept(loaded: Loaded): void {
    this.#providers.accept(loaded);
    this.#state.update(byRank(loaded));
  }

  #check(earlier: readonly Warning[]): void {
    const { catalogue } = this.#state;
    catalogue.refresh();
    const slots = this.#selectors.slotsInUse();
    this.#state.retry(slots);
    const warnings = [...earlier, ...this.#warnings.find(this.#state, slots, this.#isStrict)];
    const faults = slots.flatMap((slot) => faultOf(slot, catalogue));
    const invalid = faults.length > 0 ? this.#state.invalid(faults) : undefined;
    if (this.#isStrict && warnings.length > 0) throw refusal(warnings, invalid);
    this.#warnings.say(warnings);
    if (invalid) throw invalid;
  }

  #warn(warning: ParameterError): void {
    if (this.#isStrict && this.#phase === 'starting') this.#held.push(warning);
    else this.#notifier.warn(warning);
  }

  #assertOpen(): void {
    if (!this.isClosed) return;
    throw new ParameterError(
      'PARAMETERS_CLOSED',
      'These parameters are closed, and can only be read.',
    );
  }
}
